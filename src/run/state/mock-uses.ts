import type { RunningScenario } from '../../catalog/context.js';

/** For `scenario.state`: an entry for each mock, which says whether a request has fitted it. */
export const mockUses = (): { isUsed: boolean }[] => [];

export function newMockUse(scenario: RunningScenario): { isUsed: boolean } {
  const use = { isUsed: false };
  scenario.state(mockUses).push(use);
  return use;
}
