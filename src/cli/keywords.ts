// `readthrough keywords` lists the steps that a project can use, or those that mention some words.
import { groupBy } from '../base/collections.js';
import { nameKey, nearest } from '../base/names.js';
import { Problems, UsageError } from '../base/problem.js';
import { place } from '../base/range.js';
import type { Keyword } from '../catalog/catalog.js';
import { spellPhrase } from '../catalog/phrase.js';
import type { TeamStep } from '../catalog/team-steps.js';
import { keywordsByTopic } from '../keywords/index.js';
import { firstPersonReadings, hasOtherSubject, inPersonOf } from '../plan/match/person.js';
import { rewordingsOf } from '../plan/match/rewordings.js';
import { spellStep } from '../plan/match/speller.js';
import { openProject, type Project } from '../project/project.js';
import { tokenize } from '../source/tokens.js';
import { print, printJson, reportProblems } from './support/output.js';

/** A listing holds all that is shown of a keyword, and a search looks through all of it. */
interface Listing {
  topic: string;
  phrases: string[];
  name?: string;
  example: string;
  description?: string;
  kinds?: readonly string[];
  definedAt?: string;
  /** A step from the team's own step definitions may name a built-in step that could take its place. */
  replaceableBy?: string;
}

export function exampleOf({ definition, phrases, parameters }: Keyword): string {
  const sample = (name: string): string => {
    const byType = parameters.get(name)?.type === 'number' ? '2' : `"${name}"`;
    return definition.choices?.[name]?.[0] ?? byType;
  };
  return definition.example ?? spellPhrase(phrases[0]?.text ?? '', sample);
}

export function keywords(query: string[], { format }: { format: 'text' | 'json' }): number {
  const problems = new Problems();
  const project = openProject(process.cwd(), problems);
  const { catalog } = project;
  const all = [
    ...[...catalog.keywords.values()].map(listingOf),
    ...catalog.teamSteps.steps.map((step) => teamListing(step, project)),
  ];
  const searches = searchesFor(query, all);
  const found = all.filter((listing) => searches.some((words) => mentions(listing, words)));
  if (found.length === 0) throw noMention(query.join(' '), all);
  if (format === 'json') printJson(found);
  else print(asText(bestFirst(likeliest(found, searches), searches), query));
  return reportProblems(catalog.root, problems) ? 1 : 0;
}

/** "the user clicks" also looks for "click". Each search is a list of words that a step must all mention. */
function searchesFor(query: string[], all: Listing[]): string[][] {
  const phrases = all.flatMap((listing) => listing.phrases.map(nameKey));
  const verbs = new Set(
    phrases.flatMap((phrase) => /^i (\S+)/.exec(phrase)?.[1]?.split('/') ?? []),
  );
  const predicates = firstPersonReadings(tokenize(query.join(' '))).map(([, ...rest]) =>
    rest.filter(({ type }) => type === 'word').map(({ key }) => key),
  );
  return [query, ...predicates.filter(([verb = '']) => verbs.has(verb))];
}

function listingOf(keyword: Keyword): Listing {
  const { name, description, kinds } = keyword.definition;
  const positive = keyword.phrases.filter(({ not }) => !not);
  return {
    topic: topicOf(keyword),
    phrases: positive.map(({ text }) => text),
    name,
    example: exampleOf(keyword),
    description,
    kinds,
    definedAt: keyword.at && place(keyword.at),
  };
}

/** This makes up a step that the pattern matches, more or less. */
function sampleOf({ pattern, flags }: TeamStep): string {
  if (flags === undefined)
    return spellPhrase(
      pattern.replace(/"?\{(?:int|float|double|long)\}"?/g, '2').replaceAll('{}', '{text}'),
      () => '"text"',
    );
  return pattern
    .replace(/^\^|\$$/g, '')
    .replace(/\(\?:([^()|]*)(?:\|[^()]*)?\)\??/g, '$1')
    .replace(/\(\\d[+*]\)|\(\[0-9\][+*]\)/g, '2')
    .replace(/"?\([^()]*\)"?/g, '"text"')
    .replace(/\\(.)/g, '$1');
}

function teamListing(step: TeamStep, { binder }: Project): Listing {
  const example = sampleOf(step);
  const readings = [example, ...firstPersonReadings(tokenize(example)).map(spellStep)];
  const [match] = readings
    .flatMap(rewordingsOf)
    .flatMap((text) => binder.reader.matchText(text))
    .filter(({ keyword }) => !keyword.at);
  return {
    topic: `Your ${step.host} steps`,
    phrases: [step.flags === undefined ? step.pattern : `/${step.pattern}/`],
    example,
    definedAt: step.at && place(step.at),
    replaceableBy: match?.keyword.phrases[match.phrase]?.text,
  };
}

function topicOf({ at, page, definition }: Keyword): string {
  if (at) return page ? `The ${page} page` : 'This project';
  for (const [topic, members] of Object.entries(keywordsByTopic))
    if (members.some(({ name }) => name === definition.name)) return topic;
  return '';
}

const searchedText = (listing: Listing): string => nameKey(Object.values(listing).join(' '));

function mentions(listing: Listing, words: string[]): boolean {
  const text = searchedText(listing);
  return words.every((word) => text.includes(nameKey(word)));
}

/** Each word gets one space before it, so that a search can match the start of a word. */
const spaced = (key: string): string => ` ${key.replace(/[^\p{L}\p{N}]+/gu, ' ').trim()}`;

/** `key` is a text that has been through `nameKey`. */
function hasWordsStartingWith(key: string, searches: string[][]): boolean {
  const text = spaced(key);
  return searches.some((words) => words.every((word) => text.includes(spaced(nameKey(word)))));
}

/** Matches at the start of a word win, so that "row" does not list every step that says "browser". */
function likeliest(found: Listing[], searches: string[][]): Listing[] {
  const byWordStart = found.filter((listing) =>
    hasWordsStartingWith(searchedText(listing), searches),
  );
  return byWordStart.length > 0 ? byWordStart : found;
}

/** Steps with the words in their own wording come first, and each topic stays together. */
function bestFirst(found: Listing[], searches: string[][]): Listing[] {
  const byWording = found.filter(({ phrases }) =>
    hasWordsStartingWith(nameKey(phrases.join(' ')), searches),
  );
  const ranked = new Set([...byWording, ...found]);
  const byTopic = groupBy(ranked, ({ topic }) => topic);
  return [...byTopic.values()].flat();
}

function noMention(query: string, all: Listing[]): UsageError {
  const phrases = all.flatMap((listing) => listing.phrases);
  const knownWords = new Set(phrases.join(' ').match(/\p{L}+/gu));
  const near = nearest(query, knownWords);
  const hint = near ? ` Did you mean "${near}"?` : '';
  return new UsageError(`No step mentions "${query}".${hint}`);
}

const otherPersons =
  'A step that starts with "I" may also start with "the user", "he", "she", "they" or "we", or with its verb: clicks "Save".\n';

/** A query with a subject of its own gets its examples in that person. */
function asText(listings: Listing[], query: string[]): string {
  const model = tokenize(query.join(' '));
  const inPerson = (step: string): string =>
    hasOtherSubject(model) ? inPersonOf(model, step) : step;
  const blocks = listings.map((listing, index) => {
    const startsTopic = listing.topic !== listings[index - 1]?.topic;
    const heading = startsTopic ? `${listing.topic}\n\n` : '';
    return `${heading}${linesOf({ ...listing, example: inPerson(listing.example) }).join('\n')}\n`;
  });
  const hasFirstPerson = listings.some(({ phrases }) =>
    phrases.some((each) => each.startsWith('I ')),
  );
  return [...blocks, ...(hasFirstPerson ? [otherPersons] : [])].join('\n');
}

function linesOf({
  phrases,
  name,
  example,
  description,
  kinds,
  definedAt,
  replaceableBy,
}: Listing): string[] {
  const facts = [
    description,
    kinds && `For: ${kinds.join(', ')}`,
    name && `YAML: ${name}`,
    `Example: ${example}`,
    definedAt && `Defined at ${definedAt}`,
    replaceableBy && `A built-in step could replace it: ${replaceableBy}`,
  ];
  return [
    ...phrases.map((phrase) => `  ${phrase}`),
    ...facts.filter(Boolean).map((fact) => `      ${fact}`),
  ];
}
