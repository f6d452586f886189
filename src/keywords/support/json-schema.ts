// This file holds a JSON body against a schema.
import type { Ajv } from 'ajv';
import { lazy } from '../../base/library.js';
import { Problems } from '../../base/problem.js';
import { translate } from '../../base/reasons.js';
import { readData } from '../../source/data/read-data.js';
import { readText } from '../../source/read-text.js';
import { withUnsaved, type Texts } from '../../source/texts.js';
import { toPlain } from '../../source/tree.js';
import { finding, type Finding } from './assertion.js';

const drafts = {
  '2020-12': lazy<typeof Ajv>('ajv/dist/2020.js'),
  '2019-09': lazy<typeof Ajv>('ajv/dist/2019.js'),
  'draft-07': lazy<typeof Ajv>('ajv'),
};
const formats = lazy<(ajv: unknown) => void>('ajv-formats');

const longInteger = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\w.'-])(-?[1-9]\d{15,})(?![\w.'])/g;

/**
 * JavaScript rounds long integers, so that neighbours become equal. Each is given a number of its own instead,
 * in the same order, which is all that bounds, constants and uniqueness need.
 */
function standInsFor(texts: string[]): Map<string, string> {
  const written = texts.flatMap((text) =>
    [...text.matchAll(longInteger)].flatMap(([, digits]) => digits ?? []),
  );
  const unsafe = [...new Set(written)].filter((digits) => !Number.isSafeInteger(Number(digits)));
  const bySize = unsafe.toSorted((one, other) => Number(BigInt(one) - BigInt(other)));

  const standIns = new Map<string, string>();
  const isNegative = (digits: string): boolean => digits.startsWith('-');
  const awayFromZero = [
    bySize.filter((digits) => !isNegative(digits)),
    bySize.filter(isNegative).reverse(),
  ];
  for (const side of awayFromZero) {
    let last = 0;
    for (const digits of side) {
      const next = last * (1 + 2 * Number.EPSILON);
      last = Math.abs(Number(digits)) > Math.abs(last) ? Number(digits) : next;
      standIns.set(digits, last.toExponential());
    }
  }
  return standIns;
}

function compile(schema: { $schema?: string }): { ajv: Ajv; validate: ReturnType<Ajv['compile']> } {
  const draft = Object.entries(drafts).find(([name]) => schema.$schema?.includes(name));
  const library = draft?.[1] ?? drafts['draft-07'];
  // Ajv's strict mode stays on, so that a misspelt keyword is an error instead of a check that never fails.
  const ajv = new (library())({
    allErrors: true,
    strictTypes: false,
    strictTuples: false,
    keywords: ['example'],
  });
  formats()(ajv);
  return { ajv, validate: ajv.compile(schema) };
}

/** A faulty schema throws at once. The function that this returns judges the body, which must be JSON. */
export function schemaIn(texts: Texts, file: string, body: string): () => Finding {
  const source = readText(texts, file, new Problems());
  const standIns = standInsFor([source, body]);
  const withStandIns = (text: string): string =>
    text.replace(longInteger, (token, digits?: string) => standIns.get(digits ?? '') ?? token);
  const readable = standIns.size > 0 ? withUnsaved(texts, [[file, withStandIns(source)]]) : texts;
  const { ajv, validate } = compile(toPlain(readData(readable, file, new Problems())) as object);

  return () => {
    if (withStandIns(body) !== body && source.includes('multipleOf'))
      return {
        unknown: translate`The body has an integer that is too long to be held against "multipleOf".`,
      };
    const holds = validate(JSON.parse(withStandIns(body))) as boolean;
    let faults = ajv.errorsText(validate.errors, { dataVar: 'response', separator: '; ' });
    for (const [digits, standIn] of standIns)
      faults = faults.replaceAll(String(Number(standIn)), digits);
    return finding(
      holds,
      translate`a body that fits the schema`,
      holds ? translate`one that fits` : faults,
    );
  };
}
