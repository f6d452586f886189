// A range slider has one label and two thumbs. This file gives each thumb names of its own, such as "Minimum price".
import { shortestForms } from '../../shared/name-forms.js';
import { hasRole, isField } from '../dom/roles.js';
import { ancestorsWithin, descendants, selfAndAncestorsWithin } from '../dom/tree.js';
import { depths, thumbWords } from '../guesses.js';
import { namesInPieces } from './labels.js';
import { labelNamesOf, namesOf } from './names.js';
import { labelsBeside } from './nearby-labels.js';

const thumbsIn = (box: Element): Element[] => descendants(box, (each) => hasRole(each, 'slider'));

/** A label may be on the thumbs, on a box around them, or beside that. */
function labelsOfRange(range: Element, thumbs: Element[]): string[] {
  const holdsNoMore = (box: Element): boolean => descendants(box, isField).length === thumbs.length;
  const boxes = selfAndAncestorsWithin(range, depths.nearbyLabel).filter(holdsNoMore);
  return [
    ...thumbs.flatMap(labelNamesOf),
    ...boxes.flatMap((box) => (hasRole(box, 'group') ? namesOf(box) : labelNamesOf(box))),
    ...labelsBeside(range, range).flatMap(namesInPieces),
  ].flatMap(shortestForms);
}

export function thumbNamesOf(thumb: Element): string[] {
  if (!hasRole(thumb, 'slider')) return [];
  const range = ancestorsWithin(thumb, depths.rangeThumb).find((box) => thumbsIn(box).length > 1);
  const thumbs = range ? thumbsIn(range) : [];
  const [first = [], second = []] = thumbs.map(labelNamesOf);
  const isEndWord = (name: string): boolean =>
    thumbWords.flat().some((word) => name.toLowerCase().split(' ').includes(word.toLowerCase()));
  // Two sliders with labels of their own are no range.
  const areTwoSliders =
    second.some((name) => !first.includes(name) && !isEndWord(name)) && !first.every(isEndWord);
  if (!range || thumbs.length !== 2 || areTwoSliders) return [];

  const words = thumbWords[thumbs.indexOf(thumb)] ?? [];
  const labels = labelsOfRange(range, thumbs).filter((label) => !isEndWord(label));
  return words.flatMap((word) => [
    word,
    ...labels.flatMap((label) => [
      `${word} ${label}`,
      `${word} ${label.toLowerCase()}`,
      `${label} ${word.toLowerCase()}`,
    ]),
  ]);
}
