import { suggest } from '../base/names.js';
import { ProblemError } from '../base/problem.js';
import { startOf, type Range } from '../base/range.js';
import type { Step } from '../source/scenario.js';
import { child, isBlank, textAt, textsAt, toTree, type Entry } from '../source/tree.js';
import { yamlSteps } from '../source/yaml/steps.js';
import type { Keyword } from './catalog.js';
import type { AnyKeyword } from './define.js';
import { parsePhrase } from './phrase.js';

const builtInPlace = startOf('(built in)');

export function builtInKeyword(definition: AnyKeyword): Keyword {
  const steps = definition.steps && yamlSteps(toTree(definition.steps, builtInPlace));
  return { ...compile(definition, builtInPlace, steps), id: definition.name ?? '' };
}

export function projectKeyword(definition: AnyKeyword, at: Range, steps: Step[] | undefined, page?: string): Keyword {
  const compiled = compile(definition, at, steps);
  const fail = (message: string): never => {
    throw new ProblemError('invalid-definition', at, message);
  };
  if (steps?.length === 0) fail('This keyword has no steps, so it would pass without doing anything. Add its steps.');
  if (!steps === !definition.run) fail('A keyword needs either "steps" or "run", and not both.');
  const oddFixture = definition.fixtures?.find((name) => !/^[A-Za-z_$][\w$]*$/.test(name));
  if (oddFixture !== undefined) fail(`"${oddFixture}" is not the name of a fixture.`);
  if (/\s/.test(definition.name ?? '')) fail(`The YAML name "${definition.name}" must be one word, such as signIn.`);
  for (const sentence of [definition.says ?? [], definition.saysNot ?? []].flat()) {
    for (const [, name = ''] of sentence.replace(/\{[^{}]*,.*\}/, '').matchAll(/\{([^{}]+)\}/g)) {
      if (!compiled.parameters.has(name))
        fail(`"says" names {${name}}, which is not in the phrase.${suggest(name, compiled.parameters.keys())}`);
    }
  }
  return { ...compiled, id: `${page ?? ''}/${compiled.phrases[0]?.text}`, page, at };
}

/** A keyword from an entry under `keywords:`, which is a list of steps or has one. */
export function keywordFromEntry({ key, value }: Entry, page?: string): Keyword {
  const says = child(value, 'says');
  const definition: AnyKeyword = {
    phrase: [key.text, ...textsAt(value, 'also')],
    name: textAt(value, 'name'),
    says: isBlank(says) ? undefined : textAt(value, 'says'),
    description: textAt(value, 'description'),
    example: textAt(value, 'example'),
    leadsTo: textAt(value, 'leadsTo'),
  };
  return projectKeyword(definition, key.at, yamlSteps(value.type === 'map' ? child(value, 'steps') : value), page);
}

function compile(definition: AnyKeyword, at: Range, steps: Step[] | undefined): Omit<Keyword, 'id'> {
  const texts = [definition.phrase].flat();
  if (texts.length === 0 || texts.some((text) => typeof text !== 'string')) {
    throw new ProblemError('invalid-definition', at, 'A keyword needs a "phrase", such as "I sign in as {user}".');
  }
  const isComposite = steps !== undefined;
  const phrases = texts.map((text) => parsePhrase(text, at, { isComposite }));
  const parameters: Keyword['parameters'] = new Map();
  for (const { name, type } of phrases.flatMap(({ slots }) => slots)) {
    parameters.set(name, { type, required: phrases.every(({ slots }) => slots.some((slot) => slot.name === name)) });
  }
  const should = /\bshould\b/i;
  if (definition.saysNot && !isComposite) {
    const negated = texts
      .filter((text) => should.test(text) && !/\b(?:no|not)\b/.test(text))
      .map((text) => text.replace(should, 'should not'));
    phrases.push(...negated.map((text) => parsePhrase(text, at, { not: true })));
  }
  return {
    definition,
    phrases,
    parameters,
    steps,
    hasCode: definition.run !== undefined,
    isAssertion: texts.some((text) => should.test(text)),
  };
}
