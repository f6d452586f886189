// The seed and the reference date make a run's fake values and dates repeatable.
import { UsageError } from '../../base/problem.js';

export function parseSeed(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new UsageError(`A seed is a whole number, not "${text}".`);
  return Number(text);
}

export function parseNow(text: string): string {
  const startsWithDate = /^\d{4}-\d\d-\d\d/.test(text);
  if (!startsWithDate || Number.isNaN(Date.parse(text)))
    throw new UsageError(
      `"${text}" is not a date. Write it as 2030-01-31 or 2030-01-31T09:30:00Z.`,
    );
  // A bare date would be midnight in UTC, which is the day before in half the world.
  const isBareDate = text.length === 'yyyy-mm-dd'.length;
  return new Date(isBareDate ? `${text}T12:00` : text).toISOString();
}
