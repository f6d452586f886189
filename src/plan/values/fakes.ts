// Fake values are checked while binding, and drawn from a seed when they are needed.
import { createHash } from 'node:crypto';
import type { Faker } from '@faker-js/faker';
import { lazy } from '../../base/library.js';
import { suggest } from '../../base/names.js';
import { messageOf, ProblemError } from '../../base/problem.js';
import type { Range } from '../../base/range.js';
import { itemsOf, toPlain } from '../../source/tree.js';
import type { FakePart } from '../plan.js';
import { parseInline } from './inline-arguments.js';

/** A draw holds everything outside the Plan that a fake value depends on. */
export interface Draw {
  seed: number;
  /** The key is the scenario's. */
  key: string;
  retry: number;
  /** Faker takes this as its reference date. */
  now: Date;
}

type Generators = Record<string, (...args: unknown[]) => unknown>;
/** A fake is the same wherever it is written, so it can be cached. */
type Fake = Omit<FakePart, 'use'>;

const fakers = new Map<string, Faker>();
const parsed = new Map<string, Fake>();
const localeName = /^[a-z]{2,3}(?:_[A-Za-z]+){0,2}$/;
// The other helpers evaluate templates or take functions, and a scenario must never run code.
const safeHelpers = ['arrayElement', 'arrayElements', 'fromRegExp', 'replaceSymbols', 'slugify'];
const maxAmount = 10_000;
/** In these modules, a number is a value such as a price, and not an amount to generate. */
const numericModules = ['number', 'date', 'commerce', 'finance', 'location'];
const startsWithOption = /^\s*\w+\s*:\s/;
/** This matches the whole part of a JSON number that is not negative. */
const jsonNumbers = /(?<=[[:,{])\d+(?:e\+\d+)?/g;

function fakerFor(locale: string): Faker | undefined {
  if (!fakers.has(locale) && localeName.test(locale)) {
    try {
      fakers.set(locale, lazy<{ faker: Faker }>(`@faker-js/faker/locale/${locale}`)().faker);
    } catch (error) {
      const isMissing =
        error instanceof Object && 'code' in error && error.code === 'MODULE_NOT_FOUND';
      if (!isMissing) throw error;
    }
  }
  return fakers.get(locale);
}

/** A fake is written as `${fake.de.person.firstName}` or `${fake.number.int(min: 1, max: 9)}`. */
export function parseFake(
  path: string[],
  argumentText: string | undefined,
  defaultLocale = 'en',
  at: Range,
): Fake {
  const brackets = argumentText === undefined ? '' : `(${argumentText})`;
  const written = `fake.${path.join('.')}${brackets}`;
  const cacheKey = `${defaultLocale} ${written}`;
  const known = parsed.get(cacheKey);
  if (known) return known;

  if (path.length !== 2 && path.length !== 3)
    throw unknownFake(
      at,
      `\${${written}} is not a fake value. An example: \${fake.person.firstName}.`,
    );
  const fullPath = path.length === 3 ? path : [defaultLocale, ...path];
  const [writtenLocale = '', module = '', name = ''] = fullPath;
  const locale = writtenLocale.replace('-', '_');
  const faker = fakerFor(locale);
  if (!faker)
    throw unknownFake(at, `Faker has no locale "${writtenLocale}". Examples: en, de, ja, pt_BR.`);
  requireGenerator(faker, module, name, at);

  const args = parseArguments(argumentText, at);
  refuseHugeAmounts(module, args, at);
  const isEmail = module === 'internet' && name === 'email';
  if (isEmail && JSON.stringify(args).includes('"provider"'))
    throw unknownFake(
      at,
      'Fake e-mail addresses are always at example domains. Remove "provider".',
    );
  const method: Fake['method'] = [module, isEmail ? 'exampleEmail' : name];
  const fake: Fake = { type: 'fake', locale, method, args, written, varies: false };
  fake.varies = variesByDay(fake, at);
  parsed.set(cacheKey, fake);
  return fake;
}

function unknownFake(at: Range, message: string): ProblemError {
  return new ProblemError('unknown-variable', at, message);
}

function generatorsOf(faker: Faker, module: string): Generators {
  return Reflect.get(faker, module);
}

function requireGenerator(faker: Faker, module: string, name: string, at: Range): void {
  const modules = Object.keys(faker).filter((key) => /^[a-z]+$/.test(key) && key !== 'definitions');
  if (!modules.includes(module))
    throw unknownFake(at, `Faker has no "${module}".${suggest(module, modules)}`);
  const generators = generatorsOf(faker, module);
  const functions = Object.keys(generators).filter((key) => typeof generators[key] === 'function');
  const names = module === 'helpers' ? safeHelpers : functions;
  if (!names.includes(name))
    throw unknownFake(at, `Faker's "${module}" has no "${name}".${suggest(name, names)}`);
}

/** `1, 9` is two arguments; `min: 1, max: 9` is one. */
function parseArguments(text: string | undefined, at: Range): unknown[] {
  if (!text) return [];
  const list = startsWithOption.test(text) ? `[{ ${text} }]` : `[${text}]`;
  return itemsOf(parseInline(list, at)).map(toPlain);
}

function refuseHugeAmounts(module: string, args: unknown[], at: Range): void {
  const json = JSON.stringify(args);
  const namesAmount = json.includes('"length":') || json.includes('"count":');
  if (numericModules.includes(module) && !namesAmount) return;
  const amounts = json.match(jsonNumbers) ?? [];
  if (amounts.some((amount) => Number(amount) > maxAmount))
    throw new ProblemError(
      'limit',
      at,
      `A fake value may have at most ${maxAmount} characters or words.`,
    );
}

/** The value is drawn on two days far apart, which also tests its arguments. */
function variesByDay(fake: Fake, at: Range): boolean {
  const drawOn = (now: Date): string =>
    JSON.stringify(drawFake({ ...fake, use: 0 }, { seed: 1, key: '', retry: 0, now }));
  try {
    return drawOn(new Date(2001, 9)) !== drawOn(new Date(2042, 2));
  } catch (error) {
    throw new ProblemError(
      'invalid-argument',
      at,
      `Faker refuses these arguments: ${messageOf(error)}`,
    );
  }
}

export function drawFake(
  { locale, method: [module, name], args, use }: FakePart,
  { seed, key, retry, now }: Draw,
): unknown {
  const faker = fakerFor(locale)!;
  const hash = createHash('sha256').update(JSON.stringify([seed, key, retry, use]));
  faker.seed(hash.digest().readUInt32BE());
  faker.setDefaultRefDate(now);
  const value = generatorsOf(faker, module)[name]!(...structuredClone(args));
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'bigint' ? String(value) : value;
}

/** A drawn or remembered value that is not a string is written as JSON. */
export function asText(value: unknown): string {
  return typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
}
