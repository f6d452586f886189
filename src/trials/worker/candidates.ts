// This file makes candidates of the things on the page, and leaves out those that must not be tried.
import { flow } from '../../author/page-file.js';
import { quoted } from '../../base/text.js';
import { isByPlace, type ColumnSample, type Lookalike } from '../../shared/lookalikes.js';
import { includesText } from '../../shared/plain-text.js';
import type { Candidate, Loss } from '../loss.js';
import {
  areOpposite,
  commitsMore,
  destroysMore,
  identifies,
  meanTheSame,
  readsAsDestructive,
  wordsOf,
} from '../meanings.js';
import { Likeness, type Lost } from './likeness.js';

const maxRemarks = 2;

interface Judged {
  thing: Lookalike;
  candidate: Candidate;
  objection: string | undefined;
}

/** The remarks tell of the things that were passed over, though they may seem to be the lost one. */
export function elementCandidates(
  things: Lookalike[],
  lost: Lost,
): Pick<Loss, 'candidates' | 'remarks'> {
  const likeness = new Likeness(things.map(({ words = '', marks }) => `${words} ${marks}`));
  const judged = things
    .map((thing): Judged => {
      const candidate = { ...candidateOf(thing, lost), ...likeness.ofElement(thing, lost) };
      return { thing, candidate, objection: objectionTo(thing, candidate, lost) };
    })
    .filter(({ thing, candidate }) => candidate.isAlike || isConceivable(thing, lost))
    .sort((one, other) => other.candidate.likeness - one.candidate.likeness)
    .filter(
      ({ thing }, index, all) =>
        !all.slice(0, index).some((other) => areOneLink(thing, other.thing)),
    );

  const remarks = judged
    .filter(({ thing, candidate, objection }) => objection && (candidate.isAlike || !thing.isNamed))
    .map(({ candidate, objection }) => `${candidate.label} was not tried, since ${objection}.`);
  const allowed = judged.filter(({ objection }) => !objection).map(({ candidate }) => candidate);
  return { candidates: allowed, remarks: [...new Set(remarks)].slice(0, maxRemarks) };
}

function candidateOf(
  { definition, words, marks, holdsValue }: Lookalike,
  lost: Lost,
): Omit<Candidate, 'likeness' | 'isAlike'> {
  const { kind, locator } = definition;
  const ofOtherKind = kind === lost.kind ? '' : `the ${kind} `;
  const isTwin = words === lost.words && kind === lost.kind;
  const label = words === undefined || isTwin ? flow(locator) : ofOtherKind + quoted(words);
  const isNamedInMarkup = wordsOf(words ?? '').some((word) => wordsOf(marks).includes(word));
  return {
    label,
    words,
    definition: { kind, ...locator },
    overwrites: holdsValue,
    isNamedInMarkup,
  };
}

/** What was found by its words has not become a link that shows data, and nothing has become a box that only its place finds. */
function isConceivable({ words, definition, heldShare }: Lookalike, lost: Lost): boolean {
  if (words !== undefined || heldShare > 0) return true;
  const wasByWords = lost.marks === '';
  return !(wasByWords && lost.mayHarm) && !isByPlace(definition.locator);
}

function areOneLink(one: Lookalike, other: Lookalike): boolean {
  return one.address !== undefined && one.address === other.address && one.words === other.words;
}

/** The result says why the thing must not be tried, if it must not. */
function objectionTo(thing: Lookalike, { isAlike }: Candidate, lost: Lost): string | undefined {
  const { shown, marks } = thing;
  if (thing.isNamed) return 'a page file or a step names it already';
  if (thing.holdsValue && !isAlike && identifies(`${shown} ${marks}`))
    return 'its value identifies a record';
  if (!lost.mayHarm) return undefined;

  // Its name leaves out a row's data, and must not leave out what it does.
  const hidesHarm = readsAsDestructive(shown) && !readsAsDestructive(thing.words ?? '');
  const words = hidesHarm ? shown : (thing.words ?? shown);
  const [reading, lostReading] = [readingOf(words, marks), readingOf(lost.words, lost.marks)];
  if (readsAsDestructive(reading) && destroysMore(reading, lostReading))
    return 'it reads as destructive';
  if (thing.definition.kind !== 'link' && commitsMore(words, lost.words))
    return 'it may pay or publish';
  if (thing.looksDangerous && !isAlike) return 'it looks destructive';
  return areOpposite(words, lost.words) ? 'it means the opposite' : undefined;
}

/** An icon says only in its markup that it deletes. A class such as "drop-down" says nothing of the kind. */
function readingOf(words: string, marks: string): string {
  if (readsAsDestructive(words)) return words;
  const inMarks = wordsOf(marks).filter(
    (word) => word !== 'drop' && meanTheSame(word, 'delete logout'),
  );
  return [words, ...inMarks].join(' ');
}

/** The step expects some of `texts` in the column. */
export function columnCandidates(
  columns: ColumnSample[],
  lost: string,
  texts: string[],
): Candidate[] {
  const likeness = new Likeness(columns.map(({ name }) => name));
  const candidates = columns.map(({ name, texts: cells }) => {
    const heldShare =
      texts.filter((text) => includesText(cells, text)).length / (texts.length || 1);
    return { label: quoted(name), words: name, ...likeness.ofColumn(name, lost, heldShare) };
  });
  return candidates.sort((one, other) => other.likeness - one.likeness);
}
