// audit.json lists the passing scenarios that may prove nothing, based on what their attempts noted.
import { place, type Position } from '../base/range.js';
import { plural, quoted } from '../base/text.js';
import type { AuditNotes } from '../run/audit-log.js';
import type { RunResults } from '../run/results.js';
import type { Masker } from '../run/secrets/masker.js';

export interface AuditWarning {
  code:
    'already-true' | 'never-seen' | 'unused-mock' | 'part-of-word' | 'failed-request' | 'no-label';
  file: string;
  line: number;
  message: string;
}

/** A run without `--audit` gives undefined. */
export function auditOf({ scenarios }: RunResults): AuditWarning[] | undefined {
  const attempts = scenarios.flatMap(({ attempts: each }) => each);
  const all = attempts.flatMap(({ audit }) => audit ?? []);
  if (all.length === 0) return undefined;
  const green = attempts.flatMap(({ audit, status }) =>
    status === 'passed' && audit ? audit : [],
  );

  const warnings = [
    ...alreadyTrue(green),
    ...neverSeen(green, all),
    ...unusedMocks(green, all),
    ...partsOfWords(green),
    ...failedRequests(green),
    ...missingLabels(green),
  ];
  const distinct = new Map(
    warnings.map((warning) => [`${warning.code} ${place(warning)}`, warning]),
  );
  return [...distinct.values()].sort(
    (a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line,
  );
}

function warning(
  code: AuditWarning['code'],
  { file, line }: Position,
  message: string,
): AuditWarning {
  return { code, file, line, message };
}

function alreadyTrue(green: AuditNotes[]): AuditWarning[] {
  return green
    .flatMap((notes) => notes.alreadyTrue)
    .map(({ at, action }) =>
      warning(
        'already-true',
        at,
        `Every check after '${action}' was true before it, so none shows that it did anything. Check something that it changes.`,
      ),
    );
}

function neverSeen(green: AuditNotes[], all: AuditNotes[]): AuditWarning[] {
  const seen = new Set(all.flatMap((notes) => notes.seen));
  return green
    .flatMap(({ absent }) => absent)
    .filter(({ element }) => !seen.has(element))
    .map(({ element, name, at }) =>
      warning(
        'never-seen',
        at,
        `"${name}" (${element}) is only ever expected to be absent, and no scenario of this run saw it. Its locator may be stale: add a scenario in which it shows.`,
      ),
    );
}

/** A mock in a background or a keyword counts as used if any scenario used it. */
function unusedMocks(green: AuditNotes[], all: AuditNotes[]): AuditWarning[] {
  const used = new Set(
    all.flatMap(({ mocks }) => mocks.flatMap(({ at, isUsed }) => (isUsed ? place(at) : []))),
  );
  return green
    .flatMap(({ mocks }) => mocks)
    .filter(({ at }) => !used.has(place(at)))
    .map(({ at }) =>
      warning(
        'unused-mock',
        at,
        'No request fitted this mock. Check its method and its address, or remove it.',
      ),
    );
}

function partsOfWords(green: AuditNotes[]): AuditWarning[] {
  return green
    .flatMap((notes) => notes.partsOfWords ?? [])
    .map(({ at, word }) =>
      warning(
        'part-of-word',
        at,
        `The text was found only inside ${quoted(word)}. Expect the whole of that, or use "should have text".`,
      ),
    );
}

function failedRequests(green: AuditNotes[]): AuditWarning[] {
  return green
    .flatMap((notes) => notes.failedWrites ?? [])
    .map(({ at, request, status }) =>
      warning(
        'failed-request',
        at,
        `After this step ${request} was answered with status ${status}, and the scenario stayed green. Check that what it sent was stored, as by reloading the page.`,
      ),
    );
}

export function auditJson(results: RunResults, masker: Masker): string | undefined {
  const masked = auditOf(results)?.map((each) => ({ ...each, message: masker.mask(each.message) }));
  return masked && `${JSON.stringify(masked, undefined, 2)}\n`;
}

/** This formats the warnings for the command line. */
export function auditText(results: RunResults): string {
  const warnings = auditOf(results) ?? [];
  const paragraphs = warnings.map(
    (each) => `${place(each)} warning ${each.code}\n  ${each.message}\n`,
  );
  return [...paragraphs, `Audit: ${plural(warnings.length, 'warning')}.\n`].join('\n');
}

function missingLabels(green: AuditNotes[]): AuditWarning[] {
  return green
    .flatMap(({ withoutLabels = [] }) => withoutLabels)
    .map(({ at, words }) =>
      warning(
        'no-label',
        at,
        `${quoted(words)} has no label, so the app may show it in other words. Add it to the labels file, also if it stays the same.`,
      ),
    );
}
