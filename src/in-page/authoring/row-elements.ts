// This file makes the entry for something that each row has. Its name holds none of the row's data.
import type { NewSegment } from '../../shared/authoring-protocol.js';
import { lettersOf } from '../../shared/plain-text.js';
import { nativeLabelsOf } from '../dom/label-index.js';
import { hasRole, isField, isTickBox } from '../dom/roles.js';
import { closest, contains } from '../dom/tree.js';
import { counts } from '../guesses.js';
import { controlKindOf } from '../naming/kind-of.js';
import { hasShownLabel } from '../naming/names.js';
import { piecesOfRow } from '../rows/row-names.js';
import type { RowSet } from '../rows/rows.js';
import { columnsOf, type Row } from '../rows/table.js';
import { phrasesIn, type Phrase } from '../text/phrases.js';
import { joined } from '../text/spellings.js';
import { selectWidgetOf } from '../widgets/select-widget.js';
import { controlsIn } from './control-parts.js';
import { asAnyLink } from './data-entries.js';
import { wordingOf, wordingOfData, type Definer, type Subject, type Wording } from './define.js';
import { controlNamesOf } from './names/control-names.js';
import { isDataLink, mainWordsOf, recordNameOf, shownWordsOf } from './names/data-links.js';
import { fieldInClasses, nameInClasses } from './names/markup-names.js';
import { isAppWording, plainName, startsWithAction } from './names/plain-name.js';
import { texts } from './names/word-lists.js';
import { columnNameOf } from './row-segments.js';

/** A locator is tried on at most this many other rows, which are as many as `verify` looks at. */
const maxOtherRows = 20;

/** `scope` is the part of the row that holds the element. */
export function defineInRow(
  { element, kind, scope }: Subject,
  set: RowSet,
  row: Row,
  definer: Definer,
): NewSegment {
  const others = set.rows.filter((each) => each !== row).slice(0, maxOtherRows);
  const subject = { element, kind, scope, otherRows: others.map(({ parts }) => parts[0]) };
  const wording = new RowWording(subject, set, row).wording();
  const segment = definer.byWords(subject, wording) ?? definer.byMarkup(subject, wording);
  // What only its place in a list's row finds is another thing in a row that is built otherwise.
  const isGuess =
    wording.showsData &&
    !set.isTable &&
    !isField(element) &&
    segment.definition.css?.includes(':nth-of-type');
  if (!isGuess && !(segment.isNameless && wording.showsData)) return segment;
  return asAnyLink({ element, kind, scope }, definer) ?? { ...segment, isNameless: true };
}

class RowWording {
  private readonly element: Element;
  /** This is the header of the element's column, unless that only says "Actions". */
  private readonly column: string | undefined;
  private readonly isInTable: boolean;
  private readonly phrases: Phrase[];

  constructor(
    private readonly subject: Required<Subject>,
    set: RowSet,
    row: Row,
  ) {
    this.element = subject.element;
    const written = columnNameOf(set, row, this.element) ?? '';
    const header = written === '#' ? 'Number' : plainName(written.replace(/\?$/, ''));
    const isName =
      header && header.length <= counts.maxPlainLabelLength && !texts.actionsColumn.test(header);
    this.column = isName ? header : undefined;
    this.isInTable = set.isTable && columnsOf(set.container).length > 0;
    this.phrases = phrasesIn(piecesOfRow(row));
  }

  wording(): Wording {
    const { element } = this;
    if (this.subject.kind === 'heading') return wordingOfData('Title');
    if (this.subject.kind === 'text') return wordingOfData(fieldInClasses(element));
    if (!controlKindOf(element)) return wordingOf(this.subject);
    if (isField(element) || selectWidgetOf(element)) return this.ofField();
    return this.showsData() ? wordingOfData(this.nameOfData()) : this.ownWords();
  }

  private ofField(): Wording {
    const { element, column } = this;
    const hasOwnWords =
      hasShownLabel(element) ||
      element.hasAttribute('aria-label') ||
      element.hasAttribute('placeholder');
    const { names, spellings } = this.ownWords();
    const isFixed = (name: string): boolean =>
      name.length <= counts.maxPlainLabelLength &&
      (startsWithAction(name) ||
        (!isTickBox(element) && this.isInOtherRows(name)) ||
        this.isOwnLabel(name));
    const own = hasOwnWords ? names.slice(0, 1).filter(isFixed) : [];
    const plain = isTickBox(element) ? (nameInClasses(element) ?? 'Select') : undefined;
    const all = [...(column ? [column] : []), ...own, ...(plain ? [plain] : [])];
    const ordered = hasShownLabel(element) ? [...own, ...all] : all;
    return {
      names: ordered,
      spellings: [...spellings.filter((each) => own.includes(each)), ...(column ? [column] : [])],
    };
  }

  /** "Delete Ada" is called "Delete", and only words without the row's data may find it. */
  private ownWords(): Wording {
    const data = this.phrases
      .filter(({ holder }) => !contains(this.element, holder))
      .map(({ pieces }) => joined(pieces, 'written'))
      .filter((words) => words.length > 1 && !this.isAction(words) && !this.isOwnLabel(words));
    const dataIn = (text: string): string | undefined =>
      data.find((words) => ` ${text} `.includes(` ${words} `));
    const withoutData = (name: string): string => {
      const words = dataIn(name);
      const rest = words === undefined ? name : name.split(words).find(lettersOf);
      return rest?.trim().replace(/ (?:of|for|from|to|about)$/, '') ?? '';
    };
    const { names, spellings } = wordingOf(this.subject);
    return {
      names: names.map(withoutData).filter(Boolean),
      spellings: spellings.filter((each) => dataIn(each) === undefined),
    };
  }

  /** Several words that start with a verb may be the row's title, unless other rows have them too. */
  private isAction(words: string): boolean {
    return isAppWording(words) && (!words.includes(' ') || this.isInOtherRows(words));
  }

  /** A tick box's label may be the row's name, or a word such as "Done" that each row has. */
  private isOwnLabel(name: string): boolean {
    const labels = [
      ...nativeLabelsOf(this.element).map(shownWordsOf),
      this.element.getAttribute('aria-label'),
    ];
    return labels.some((label) => label?.startsWith(name)) && this.isInOtherRows(name);
  }

  private isInOtherRows(name: string): boolean {
    const hasName = (control: Element): boolean =>
      controlNamesOf(control).some((each) => each === name || each.startsWith(`${name} `));
    return this.subject.otherRows.some((row) => controlsIn(row).some(hasName));
  }

  /** Rows may share a value too, such as an author, so a column's header or a link's address counts for more. */
  private showsData(): boolean {
    const { element, column } = this;
    const words = mainWordsOf(element);
    if (lettersOf(words) === '') return isDataLink(element);
    const name = plainName(words);
    if (name === undefined) return true;
    const isShared = this.isInOtherRows(name);
    // A title may start with a verb too, as "Add the tides" does.
    const mayBeTitle = this.isTitle() || (column !== undefined && name.includes(' '));
    if (isAppWording(name) && (isShared || !mayBeTitle)) return false;
    if (column !== undefined || isDataLink(element)) return true;
    if (hasRole(element, 'link') && recordNameOf(element) !== undefined) return true;
    // A column with no header, or one that says "Actions", holds no data.
    const isAmongActions = hasRole(element, 'button') || this.isInTable;
    return !isShared && (this.isTitle() || !isAmongActions);
  }

  private isTitle(): boolean {
    const hasLetters = ({ pieces }: Phrase): boolean => /\p{L}{2}/u.test(joined(pieces));
    const first = this.phrases.find((phrase) => !phrase.isAside && hasLetters(phrase));
    const isHeading = closest(this.element, 'h1, h2, h3, h4, h5, h6, th') !== undefined;
    return isHeading || (first !== undefined && contains(this.element, first.holder));
  }

  private nameOfData(): string | undefined {
    const { element, column } = this;
    const asTitle = this.isTitle() ? (fieldInClasses(element) ?? 'Name') : undefined;
    return column ?? asTitle ?? recordNameOf(element);
  }
}
