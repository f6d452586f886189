import type { RunningScenario } from '../../catalog/context.js';

/** This scenario state has an entry for each mock, which says whether a request has matched it. */
export const mockUses = (): { isUsed: boolean }[] => [];

export function newMockUse(scenario: RunningScenario): { isUsed: boolean } {
  const use = { isUsed: false };
  scenario.state(mockUses).push(use);
  return use;
}

/** This is a key for `scenario.state`. It holds the requests that a mock has answered in place of the server. */
export const mockedRequests = (): WeakSet<object> => new WeakSet();
