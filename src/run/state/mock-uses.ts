import type { RunningScenario } from '../../catalog/context.js';

/** This scenario state has an entry for each mock, which says whether a request has matched it. */
export const mockUses = (): { isUsed: boolean }[] => [];

export function newMockUse(scenario: RunningScenario): { isUsed: boolean } {
  const use = { isUsed: false };
  scenario.state(mockUses).push(use);
  return use;
}
