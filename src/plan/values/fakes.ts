import { createHash } from 'node:crypto';
import type { Faker } from '@faker-js/faker';
import { lazy } from '../../base/library.js';
import { suggest } from '../../base/names.js';
import { messageOf, ProblemError } from '../../base/problem.js';
import type { Range } from '../../base/range.js';
import { itemsOf, toPlain } from '../../source/tree.js';
import type { FakePart } from '../plan.js';
import { parseInline } from './inline-arguments.js';

/** All that a fake value depends on. */
export interface Draw {
  seed: number;
  /** The scenario's key. */
  key: string;
  retry: number;
  /** The reference date. */
  now: Date;
}

type Generators = Record<string, Record<string, (...args: unknown[]) => unknown>>;

const fakers = new Map<string, Faker>();
const parsed = new Map<string, Omit<FakePart, 'use'>>();
const localeName = /^[a-z]{2,3}(?:_[A-Za-z]+){0,2}$/;
// The other helpers evaluate templates or take functions, and a scenario must never run code.
const safeHelpers = ['arrayElement', 'arrayElements', 'fromRegExp', 'replaceSymbols', 'slugify'];
const maxAmount = 10_000;

function fakerFor(locale: string): Faker | undefined {
  if (!fakers.has(locale) && localeName.test(locale)) {
    try {
      fakers.set(locale, lazy<{ faker: Faker }>(`@faker-js/faker/locale/${locale}`)().faker);
    } catch (error) {
      if ((error as { code?: string }).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  return fakers.get(locale);
}

/** `${fake.de.person.firstName}`, `${fake.number.int(min: 1, max: 9)}`. */
export function parseFake(
  path: string[],
  argumentText: string | undefined,
  defaultLocale = 'en',
  at: Range,
): Omit<FakePart, 'use'> {
  const written = `fake.${path.join('.')}${argumentText === undefined ? '' : `(${argumentText})`}`;
  const known = parsed.get(`${defaultLocale} ${written}`);
  if (known) return known;
  const fail = (message: string): never => {
    throw new ProblemError('unknown-variable', at, message);
  };
  if (path.length !== 2 && path.length !== 3)
    fail(`\${${written}} is not a fake value. An example: \${fake.person.firstName}.`);
  const [locale = '', module = '', name = ''] = path.length === 3 ? path : [defaultLocale, ...path];
  const faker =
    fakerFor(locale.replace('-', '_')) ??
    fail(`Faker has no locale "${locale}". Examples: en, de, ja, pt_BR.`);
  const modules = Object.keys(faker).filter((key) => /^[a-z]+$/.test(key) && key !== 'definitions');
  if (!modules.includes(module)) fail(`Faker has no "${module}".${suggest(module, modules)}`);
  const generators = (faker as unknown as Generators)[module]!;
  const names =
    module === 'helpers'
      ? safeHelpers
      : Object.keys(generators).filter((key) => typeof generators[key] === 'function');
  if (!names.includes(name)) fail(`Faker's "${module}" has no "${name}".${suggest(name, names)}`);

  const isOptions = /^\s*\w+\s*:\s/.test(argumentText ?? '');
  const args = argumentText
    ? itemsOf(parseInline(isOptions ? `[{ ${argumentText} }]` : `[${argumentText}]`, at)).map(
        toPlain,
      )
    : [];
  const isAmount =
    !/^(?:number|date|commerce|finance|location)$/.test(module) ||
    /"(?:length|count)":/.test(JSON.stringify(args));
  if (
    isAmount &&
    JSON.stringify(args)
      .match(/(?<=[[:,{])\d+(?:e\+\d+)?/g)
      ?.some((number) => Number(number) > maxAmount)
  ) {
    throw new ProblemError(
      'limit',
      at,
      `A fake value may have at most ${maxAmount} characters or words.`,
    );
  }
  const isEmail = module === 'internet' && name === 'email';
  if (isEmail && JSON.stringify(args).includes('"provider"'))
    fail('Fake e-mail addresses are always at example domains. Remove "provider".');
  const part = {
    type: 'fake',
    locale: locale.replace('-', '_'),
    method: [module, isEmail ? 'exampleEmail' : name],
    args,
    written,
  } as FakePart;
  try {
    const [early, late] = [2001, 2042].map((year) =>
      JSON.stringify(
        drawFake(
          { ...part, use: 0 },
          { seed: 1, key: '', retry: 0, now: new Date(year, year % 12) },
        ),
      ),
    );
    part.varies = early !== late;
  } catch (error) {
    throw new ProblemError(
      'invalid-argument',
      at,
      `Faker refuses these arguments: ${messageOf(error)}`,
    );
  }
  parsed.set(`${defaultLocale} ${written}`, part);
  return part;
}

export function drawFake(
  { locale, method: [module, name], args, use }: FakePart,
  { seed, key, retry, now }: Draw,
): unknown {
  const faker = fakerFor(locale)!;
  faker.seed(
    createHash('sha256')
      .update(JSON.stringify([seed, key, retry, use]))
      .digest()
      .readUInt32BE(),
  );
  faker.setDefaultRefDate(now);
  const value = (faker as unknown as Generators)[module]![name]!(...structuredClone(args));
  return value instanceof Date
    ? value.toISOString()
    : typeof value === 'bigint'
      ? String(value)
      : value;
}

/** How a drawn or remembered value reads as text. */
export function asText(value: unknown): string {
  return typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
}
