// This file gives a thing a locator of the sort that the lost element had, so that the edit is small.
import type { NewSegment } from '../../../shared/authoring-protocol.js';
import { namingKeys } from '../../../shared/element-stage.js';
import { isByPlace, type Lookalike, type LostElement } from '../../../shared/lookalikes.js';
import { comparable, includesText } from '../../../shared/plain-text.js';
import { literal } from '../../../shared/selectors.js';
import { isField } from '../../dom/roles.js';
import { childrenOf, closest, parentOf } from '../../dom/tree.js';
import { controlKindOf } from '../../naming/kind-of.js';
import { spokenNamesOf } from '../../naming/spoken-names.js';
import { readRowSet } from '../../rows/rows.js';
import { Definer, wordingOf, wordingOfData, type Subject } from '../define.js';
import type { Finder } from '../locate.js';
import { defineInRow } from '../row-elements.js';
import { rowWith } from '../row-segments.js';
import { wordsBefore } from './marks.js';

type Entry = Pick<Lookalike, 'definition' | 'words'>;

/** The result is undefined where nothing finds the thing but the words that a step expects of it. */
export function redefine(subject: Subject, lost: LostElement, finder: Finder): Entry | undefined {
  const definer = new Definer(finder);
  const namingKey = namingKeys.find((key) => lost.locator[key] !== undefined);
  if (namingKey && finder.is(lost.kind, 'value')) return asLabelledValue(subject, finder);

  const segment = lost.isInRow ? inRow(subject, definer) : alone(subject, lost, definer);
  if (!segment) return undefined;
  const { kind, ...locator } = segment.definition;
  // A link or a button may be named after its column or its address, which is not what it says.
  const spoken =
    controlKindOf(subject.element) && !isField(subject.element)
      ? spokenNamesOf(subject.element)
      : [];
  const saysOtherwise =
    spoken.length > 0 && locator.name === undefined && !includesText(spoken, segment.name);
  const hasWords = !segment.isNameless && !saysOtherwise && !finder.is(kind, 'text');
  const words = hasWords ? segment.name : undefined;
  const sameSort = namingKey && locator.name && { ...lost.locator, [namingKey]: locator.name };
  const isKept = sameSort && !lost.hasTwins && definer.finds(subject, sameSort);
  return { definition: { kind, locator: isKept ? sameSort : locator }, words };
}

function alone(subject: Subject, lost: LostElement, definer: Definer): NewSegment {
  const wording = wordingOf(subject);
  const wasByWords = namingKeys.some((key) => lost.locator[key] !== undefined);
  const hasItsName = wording.names.some((name) => comparable(name) === comparable(lost.name));
  if (wasByWords || hasItsName) return definer.byWords(subject) ?? definer.byMarkup(subject);
  // The page file has avoided the words, which may be data.
  const byMarkup = definer.byMarkup(subject, wordingOfData(wording.names[0]));
  return isByPlace(byMarkup.definition) ? (definer.byWords(subject) ?? byMarkup) : byMarkup;
}

function inRow(subject: Subject, definer: Definer): NewSegment | undefined {
  const { element, scope: row } = subject;
  const table = closest(row, 'table, [role=table], [role=grid], [role=treegrid]');
  const holder = parentOf(row) ?? row;
  const rows = childrenOf(holder).filter(({ localName }) => localName === row.localName);
  const set = readRowSet(table ?? holder, table !== undefined, table ? undefined : rows);
  const own = rowWith(set, element);
  const segment = own && defineInRow(subject, set, own, definer);
  // The entry for any link takes its words from the step.
  return segment?.for === undefined ? segment : undefined;
}

function asLabelledValue({ element, kind, scope }: Subject, finder: Finder): Entry | undefined {
  const holder = parentOf(element);
  const labels = [
    wordsBefore(element),
    holder && wordsBefore(holder),
    /^[^:：]+(?=[:：])/.exec(element.textContent)?.[0].trim(),
  ];
  const definitionBy = (words: string): Entry['definition'] => ({
    kind,
    locator: { name: literal(words) },
  });
  const words = labels.find((each) => each && finder.all(definitionBy(each), scope).length === 1);
  return words ? { definition: definitionBy(words), words } : undefined;
}
