// A keyword that is made of one check has a `should not` form, which negates that check.
import { ProblemError } from '../../base/problem.js';
import type { Scope } from '../scope.js';
import type { Match } from './match.js';

/** A phrase that someone wrote out wins over the negation that we derive for a keyword of steps. */
export function preferWritten(matches: Match[]): Match[] {
  if (matches.length < 2) return matches;
  const written = matches.filter(({ keyword, not }) => !(not && keyword.steps));
  return written.length > 0 ? written : matches;
}

/** `match` is the one step of `caller`'s keyword. */
export function negated(match: Match, caller: Scope['callers'][number]): Match {
  const { keyword, args } = match;
  const names = Object.keys(args);
  const opposite = keyword.phrases.findIndex(
    ({ not, slots }) =>
      not !== match.not &&
      slots.length === names.length &&
      slots.every(({ name }) => names.includes(name)),
  );
  if (opposite >= 0) return { ...match, phrase: opposite, not: !match.not };
  throw new ProblemError(
    'unknown-step',
    caller.at,
    `"${caller.keyword?.phrases[0]?.text}" cannot be negated, because its step "${keyword.phrases[match.phrase]?.text}" has no opposite. Add a keyword for this step.`,
  );
}
