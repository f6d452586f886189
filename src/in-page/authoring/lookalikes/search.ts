// This file finds the things of a lost element's kind, and those of another kind that have its very words.
import { namingKeys } from '../../../shared/element-stage.js';
import { isBuiltInKind, kindTable, withOptions, type KindCategory } from '../../../shared/kinds.js';
import type { LostElement } from '../../../shared/lookalikes.js';
import { comparable, includesText } from '../../../shared/plain-text.js';
import type { KindQuery } from '../../../shared/protocol.js';
import { hasRole, isField } from '../../dom/roles.js';
import { ancestorsInside, contains, descendants, innermost, parentOf } from '../../dom/tree.js';
import { isOfKind, mayBeOfKind } from '../../naming/candidates.js';
import { containerKindOf, controlKindOf } from '../../naming/kind-of.js';
import { oneForEachControl, withinReach } from '../../naming/twins.js';
import { piecesOf } from '../../text/pieces.js';
import { spellingsOf } from '../../text/spellings.js';
import { isControlVisible } from '../../visibility/control-visibility.js';
import { isVisible } from '../../visibility/visibility.js';
import { isMenuButton, isPaintedBox } from '../control-parts.js';
import { wordingOf } from '../define.js';
import type { Finder } from '../locate.js';
import { repeatOf } from '../repeats.js';
import { hasOwnMarks, sharesMark } from './marks.js';

export interface Thing {
  element: Element;
  kind: string;
}

/** A text or a panel is looked for at most this many levels above what it holds. */
const maxLevelsUp = 4;

/** A select may become a group of radio buttons, but a list does not become a link. */
function isUsed(kind: string): boolean {
  const takesChoice = (withOptions as string[]).includes(kind);
  return takesChoice || (isBuiltInKind(kind) && kindTable[kind].category === 'control');
}

export class Search {
  private readonly query: KindQuery;
  private readonly category: KindCategory;
  /** A list is where its rows are, even if it has only one, and so does not look like a list. */
  private readonly rowHolders: Element[];

  constructor(
    private readonly lost: LostElement,
    private readonly scope: Element,
    private readonly finder: Finder,
  ) {
    this.query = finder.queryFor(lost.kind);
    const builtIn = this.query.kinds.find(isBuiltInKind);
    this.category = builtIn ? kindTable[builtIn].category : 'container';
    const rows = lost.row ? finder.all({ kind: 'panel', locator: lost.row }, scope, '', true) : [];
    this.rowHolders = rows.filter((row) => isVisible(row)).flatMap((row) => parentOf(row) ?? []);
  }

  things(): Thing[] {
    const { lost, scope, finder } = this;
    const { kind } = lost;
    if (lost.hasTwins)
      return finder
        .all(lost, scope)
        .filter(isControlVisible)
        .map((element) => ({ element, kind }));
    const ofKind = this.ofKind();
    const namesakes = this.namesakes().filter(({ element }) => !ofKind.includes(element));
    return [...namesakes, ...ofKind.map((element) => ({ element, kind }))];
  }

  shareHeldBy(element: Element): number {
    const { texts, inner, row } = this.lost;
    // The options of a closed select are in no piece of text.
    const spellings = [...spellingsOf(piecesOf(element)), element.textContent];
    const held = [
      ...texts.map((text) => includesText(spellings, text)),
      ...inner.map((entry) => this.finder.all(entry, element, '', true).length > 0),
      ...(row ? [this.rowHolders.includes(element)] : []),
    ];
    return held.filter(Boolean).length / (held.length || 1);
  }

  private ofKind(): Element[] {
    if (this.category === 'control') return this.controls().filter((each) => this.fits(each));
    if (this.is('text')) return this.boxes();
    const plain = descendants(this.scope, (each) => this.fits(each) && isVisible(each));
    if (this.category === 'content') return plain;
    // A page file may call any box a panel or a list, and find it by its markup.
    const isBesidePlain = (box: Element): boolean =>
      !plain.some((each) => contains(each, box) || contains(box, each));
    const boxes = this.is('table', 'frame') ? [] : this.boxes();
    const others = boxes.filter((box) => isBesidePlain(box) || this.is('panel'));
    const holders = this.is('table') ? [] : this.rowHolders;
    return [...new Set([...holders, ...plain, ...others])];
  }

  private controls(): Element[] {
    const isControl = (each: Element): boolean =>
      (controlKindOf(each) !== undefined || isMenuButton(each)) && !isPaintedBox(each);
    const all = descendants(this.scope, (each) => isControl(each) && isControlVisible(each));
    return withinReach(oneForEachControl(all));
  }

  /** A password is never typed into a field that would show it. */
  private fits(element: Element): boolean {
    const own = controlKindOf(element) ?? containerKindOf(element);
    if (own === 'password' || this.is('password')) return own === 'password' && this.is('password');
    const isList = this.is('list') && repeatOf(element)?.isTable === false;
    const isOwn = own !== undefined && this.is(own);
    return isOwn || isList || isOfKind(element, this.query) || mayBeOfKind(element, this.query);
  }

  /** Any element may be a text or a panel. These hold what the lost one did, or have a part of its id or class. */
  private boxes(): Element[] {
    const { lost, scope, finder } = this;
    const wasByWords = namingKeys.some((key) => lost.locator[key] !== undefined);
    const isAkin = (each: Element): boolean =>
      !wasByWords && sharesMark(each, lost, finder.testIdAttribute);
    // What a field holds was typed by the scenario, and is not the app's answer.
    const isAroundField = (each: Element): boolean =>
      this.is('text') && descendants(each, isField).length > 0;
    const shown = descendants(scope, (each) => !controlKindOf(each) && isVisible(each));
    const shares = new Map(shown.map((each) => [each, this.shareHeldBy(each)]));
    const most = Math.max(0, ...shares.values());
    const holders = innermost(shown.filter((each) => most > 0 && shares.get(each) === most));
    const boxOf = (holder: Element): Element => {
      const line = [holder, ...ancestorsInside(holder, scope).slice(0, maxLevelsUp)];
      const sameText = line.filter((each) => each.textContent.trim() === holder.textContent.trim());
      const mayHoldMore = this.is('text') ? sameText : line;
      return mayHoldMore.find(isAkin) ?? sameText.find(hasOwnMarks) ?? holder;
    };
    const boxes = holders.filter((each) => !isAroundField(each)).map(boxOf);
    // A message may have faded by now, and left its box behind.
    const isMessageBox = (each: Element): boolean =>
      this.is('text') && hasRole(each, 'status', 'alert');
    const others = descendants(
      scope,
      (each) => !controlKindOf(each) && (isAkin(each) || isMessageBox(each)),
    );
    const isApart = (other: Element): boolean =>
      !boxes.some((box) => contains(box, other) || contains(other, box));
    return [...new Set([...boxes, ...innermost(others).filter(isApart)])];
  }

  private namesakes(): Thing[] {
    const { lost, scope } = this;
    if (this.category === 'content' || this.is('password')) return [];
    const wanted = comparable(lost.locator.name ?? lost.locator.label ?? lost.name);
    const containers = descendants(
      scope,
      (each) => containerKindOf(each) !== undefined && isVisible(each),
    );
    return [...this.controls(), ...containers].flatMap((element) => {
      const kind = controlKindOf(element) ?? containerKindOf(element);
      if (!kind || kind === 'password' || isUsed(kind) !== this.query.kinds.some(isUsed)) return [];
      const { names } = wordingOf({ element, kind, scope });
      return names.some((name) => comparable(name).toLowerCase() === wanted.toLowerCase())
        ? { element, kind }
        : [];
    });
  }

  private is(...kinds: string[]): boolean {
    return this.finder.is(this.lost.kind, ...kinds);
  }
}
