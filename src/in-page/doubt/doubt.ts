// A name that was not found is not yet an absence. This file says when the page leaves that in doubt.
import { isBuiltInKind, kindOwningRole, type BuiltInKind } from '../../shared/kinds.js';
import type { NameQuery, Obstacle } from '../../shared/protocol.js';
import { ancestry, contains } from '../dom/tree.js';
import { isOfKind } from '../naming/candidates.js';
import { cssPathOf } from '../naming/css-path.js';
import type { NameSearch } from '../naming/find-by-name.js';
import { controlKindOf } from '../naming/kind-of.js';
import { isDrawnAsMenu } from '../widgets/menus.js';
import { mayBeClickable } from '../widgets/pressables.js';
import {
  dialogNear,
  frameNear,
  headingNear,
  imageNear,
  openMenuNear,
  panelNear,
  radiosNear,
  rowsNear,
  tabsNear,
} from './containers-near.js';
import { disclosureNear, fieldNear, pressableNear } from './controls-near.js';
import { placesOfWords, type ShownWords } from './shown-words.js';
import { isDrawnUnreadably } from './unreadable-words.js';

type Finder = (words: ShownWords) => Element | undefined;

const textField: Finder = (words) => fieldNear(words, 'text');
const tickBox: Finder = (words) => fieldNear(words, 'tickBox');

/** Given a name's words, each of these finds something at or beside them that could be of its kind. */
const findersByKind: Record<BuiltInKind, Finder | undefined> = {
  button: pressableNear,
  link: pressableNear,
  tab: pressableNear,
  icon: pressableNear,
  menuitem: (words) =>
    pressableNear(words) ?? (ancestry(words.holder).some(isDrawnAsMenu) ? words.holder : undefined),
  disclosure: disclosureNear,
  textbox: textField,
  password: textField,
  textarea: textField,
  combobox: (words) => textField(words) ?? fieldNear(words, 'select'),
  select: (words) => fieldNear(words, 'select'),
  checkbox: tickBox,
  switch: tickBox,
  radio: tickBox,
  slider: (words) => fieldNear(words, 'slider'),
  file: (words) => fieldNear(words, 'file'),
  radiogroup: radiosNear,
  tabs: tabsNear,
  menu: openMenuNear,
  table: (words) => rowsNear(words, 'table'),
  list: (words) => rowsNear(words, 'list'),
  dialog: dialogNear,
  panel: panelNear,
  frame: frameNear,
  heading: headingNear,
  image: imageNear,
  text: ({ holder, phrase }) => phrase && holder,
  field: (words) => fieldNear(words, 'any'),
  tree: (words) => rowsNear(words, 'list'),
  // The search for a value has the doubts of its label's text.
  value: undefined,
  node: undefined,
  row: undefined,
  cell: undefined,
};

function findersFor({ by, kinds, roles }: NameQuery): Finder[] {
  if (by === 'label') return [(words) => fieldNear(words, 'any')];
  if (by !== 'kind' && by !== 'text') return [];
  const builtIn = by === 'text' ? ['text' as const] : kinds.filter(isBuiltInKind);
  const named =
    builtIn.length > 0 ? builtIn : roles.flatMap((role) => kindOwningRole.get(role) ?? []);
  return named.flatMap((kind) => findersByKind[kind] ?? []);
}

export function doubtAbout(search: NameSearch): Obstacle | undefined {
  const { query, scopes, allowed } = search;
  const shown = search.nearMiss();
  if (shown !== undefined) return { type: 'nearMiss', shown };
  const finders = findersFor(query);
  if (query.name === undefined || finders.length === 0) return undefined;

  const isInReach = (suspect: Element): boolean =>
    allowed
      ? allowed.some((each) => contains(each, suspect) || contains(suspect, each))
      : scopes.some((scope) => contains(scope, suspect));
  const suspects = placesOfWords(scopes, query.name).flatMap((words) =>
    finders.flatMap((find) => find(words) ?? []).filter(isInReach),
  );
  // Where the very thing is on the page, hidden, a control of another kind that has its name is not it.
  const isOtherControl = (each: Element): boolean =>
    query.by === 'kind' &&
    !isOfKind(each, query) &&
    controlKindOf(each) !== undefined &&
    !mayBeClickable(each);
  const suspect =
    suspects.find((each) => !isOtherControl(each)) ??
    (search.hidden().length === 0 ? suspects[0] : undefined);
  if (!suspect)
    return isDrawnUnreadably(scopes, query.name)
      ? { type: 'unreadable', words: query.name }
      : undefined;

  const scope = scopes.find((each) => contains(each, suspect)) ?? document.documentElement;
  const otherKind = isOtherControl(suspect) ? controlKindOf(suspect) : undefined;
  return { type: 'wordsShow', css: cssPathOf(suspect, scope), otherKind };
}
