// This file compiles a keyword's definition into what matching and binding need to know of it.
import { suggest } from '../base/names.js';
import { ProblemError } from '../base/problem.js';
import { startOf, type Range } from '../base/range.js';
import type { Step } from '../source/scenario.js';
import { child, isBlank, textAt, textsAt, toTree, type Entry } from '../source/tree.js';
import { yamlSteps } from '../source/yaml/steps.js';
import type { Keyword } from './catalog.js';
import type { AnyKeyword } from './define.js';
import { parsePhrase, type Phrase } from './phrase.js';

const builtInPlace = startOf('(built in)');
/** A negation puts its "not" after this word. */
const should = /\bshould\b/i;
const shouldNot = /\bshould not\b/i;

export function builtInKeyword(definition: AnyKeyword): Keyword {
  const steps = definition.steps && yamlSteps(toTree(definition.steps, builtInPlace));
  const { name = '', traits = {} } = definition;
  return { ...compile(definition, builtInPlace, steps), id: name, traits };
}

export function projectKeyword(
  written: AnyKeyword,
  at: Range,
  steps: Step[] | undefined,
  page?: string,
): Keyword {
  // A project need not spell out `assertion` where its own wording has a "should".
  const assertion = written.assertion ?? [written.phrase].flat().some((text) => should.test(text));
  const compiled = compile({ ...written, assertion }, at, steps);
  const mistake = mistakeInBody(compiled) ?? mistakeInNames(compiled);
  if (mistake) throw new ProblemError('invalid-definition', at, mistake);
  const id = `${page ?? ''}/${compiled.phrases[0]?.text}`;
  // Nothing says what a project's check reads, so it may be a control's value.
  return { ...compiled, id, page, at, traits: { checksValue: compiled.isAssertion } };
}

/** An entry under `keywords:` is a list of steps, or a mapping that has one under `steps`. */
export function keywordFromEntry({ key, value }: Entry, page?: string): Keyword {
  const assertion = textAt(value, 'assertion');
  const sentence = (name: string): string | undefined =>
    isBlank(child(value, name)) ? undefined : textAt(value, name);
  const definition: AnyKeyword = {
    phrase: [key.text, ...textsAt(value, 'also')],
    name: textAt(value, 'name'),
    says: sentence('says'),
    saysNot: sentence('saysNot'),
    assertion: assertion ? assertion === 'true' : undefined,
    description: textAt(value, 'description'),
    example: textAt(value, 'example'),
    leadsTo: textAt(value, 'leadsTo'),
  };
  const steps = yamlSteps(value.type === 'map' ? child(value, 'steps') : value);
  return projectKeyword(definition, key.at, steps, page);
}

type Compiled = Omit<Keyword, 'id' | 'traits'>;

function compile(definition: AnyKeyword, at: Range, steps: Step[] | undefined): Compiled {
  const texts = [definition.phrase].flat();
  if (texts.length === 0 || texts.some((text) => typeof text !== 'string'))
    throw new ProblemError(
      'invalid-definition',
      at,
      'A keyword needs a "phrase", such as "I sign in as {user}".',
    );
  const isComposite = steps !== undefined;
  const phrases = texts.map((text) => parsePhrase(text, at, { isComposite }));
  // Only binding can tell whether a composite's one step is a check that can be negated.
  const mayBeOneCheck =
    steps?.length === 1 && definition.assertion === true && !definition.eachField;
  const isNegatable = isComposite
    ? mayBeOneCheck
    : definition.judge !== undefined || Boolean(definition.saysNot);
  const opposite = isComposite ? oppositeOf : negationOf;
  const negations = isNegatable ? texts.flatMap((text) => opposite(text) ?? []) : [];
  return {
    definition,
    steps,
    isNegatable,
    phrases: [
      ...phrases,
      ...negations.map((text) => parsePhrase(text, at, { not: true, isComposite })),
    ],
    parameters: parametersOf(phrases),
    isAssertion: definition.assertion ?? false,
    hasCode: (definition.run ?? definition.judge) !== undefined,
  };
}

/** "There should not be no errors" is not English, so a phrase that is already negative gets no negation. */
function negationOf(phrase: string): string | undefined {
  const isNegative = /\b(?:no|not)\b/.test(phrase);
  return should.test(phrase) && !isNegative ? phrase.replace(should, 'should not') : undefined;
}

/** A keyword that is one check may itself be worded with "should not". */
function oppositeOf(phrase: string): string | undefined {
  return shouldNot.test(phrase) ? phrase.replace(shouldNot, 'should') : negationOf(phrase);
}

function parametersOf(phrases: Phrase[]): Keyword['parameters'] {
  const isInAll = (name: string): boolean =>
    phrases.every(({ slots }) => slots.some((slot) => slot.name === name));
  const slots = phrases.flatMap((phrase) => phrase.slots);
  return new Map(slots.map(({ name, type }) => [name, { type, required: isInAll(name) }]));
}

function mistakeInBody({ definition, steps }: Compiled): string | undefined {
  const { run, observe, judge } = definition;
  if (steps?.length === 0)
    return 'This keyword has no steps, so it would pass without doing anything. Add its steps.';
  if (observe ?? judge) {
    const isWhole = observe && judge && !run && !steps;
    return isWhole
      ? undefined
      : 'An assertion needs "observe" and "judge", and neither "run" nor "steps".';
  }
  return Boolean(steps) === Boolean(run)
    ? 'A keyword needs either "steps" or "run", and not both.'
    : undefined;
}

function mistakeInNames({ definition, parameters }: Compiled): string | undefined {
  const identifier = /^[A-Za-z_$][\w$]*$/;
  const oddFixture = definition.fixtures?.find((name) => !identifier.test(name));
  if (oddFixture !== undefined) return `"${oddFixture}" is not the name of a fixture.`;
  if (/\s/.test(definition.name ?? ''))
    return `The YAML name "${definition.name}" must be one word, such as signIn.`;
  const sentences = [definition.says ?? [], definition.saysNot ?? []].flat();
  const stray = sentences.flatMap(namesInSentence).find((name) => !parameters.has(name));
  if (stray === undefined) return undefined;
  return `"says" names {${stray}}, which is not in the phrase.${suggest(stray, parameters.keys())}`;
}

function namesInSentence(sentence: string): string[] {
  // The braces inside {count, plural, one {row} other {rows}} hold words, not names.
  const withoutPlurals = sentence.replace(/\{[^{}]*,.*\}/, '');
  return [...withoutPlurals.matchAll(/\{([^{}]+)\}/g)].map(([, name = '']) => name);
}
