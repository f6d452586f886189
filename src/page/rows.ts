import type { Locator } from '@playwright/test';
import { tidy } from '../base/text.js';
import type { ElementSpec } from '../catalog/catalog.js';
import type { Kind } from '../catalog/kinds.js';
import { anyCell, Columns, gridOf, outermost } from './columns.js';
import { find } from './find.js';
import { cssText, exactly, textPattern, xpathText } from './selectors.js';

const anyRow = 'tr, [role=row]';
const rowHeader = 'th, [role=rowheader]';
const headerRow =
  ':is(thead > tr, :has(> th[scope=col]), :has(> [role=columnheader]), :has(> th + th):not(:has(> td)))';
const bodyRow = `${outermost(anyRow)}:not(${headerRow}):not(tfoot > tr):has(td, [role=cell], [role=gridcell], [role=rowheader], th[scope=row])`;
const implicitTags: Record<string, string> = {
  listitem: 'li',
  row: 'tr',
  article: 'article',
  option: 'option',
};

/** The rows of one list or table. */
export class Rows {
  constructor(
    private readonly container: Locator,
    private readonly spec: ElementSpec,
    private readonly kinds: Map<string, Kind>,
    private readonly testIdAttribute = 'data-testid',
  ) {}

  private get isTable(): boolean {
    return this.kinds.get(this.spec.kind)?.is.has('table') ?? false;
  }

  all(): Locator {
    const { row } = this.spec;
    if (!row) {
      const items = outermost(`li, [role=listitem], ${anyRow}`);
      return this.container
        .locator(this.isTable ? bodyRow : `${items}:is(li, [role=listitem]), ${items}${bodyRow}`)
        .visible();
    }
    const { css, testId, role } = row;
    const byRole =
      role && [`[role="${cssText(role)}"]`, implicitTags[role] ?? []].flat().join(', ');
    const shape =
      css && !/^\s*(?:>|:scope)|\s|>/.test(css)
        ? css
        : testId
          ? `[${this.testIdAttribute}="${cssText(testId)}"]`
          : byRole;
    const rows = find(this.container, row, this.kinds.get('row'));
    return (
      shape
        ? rows.and(
            this.container
              .page()
              .locator(`${outermost(shape)}:not(${headerRow}):not(tfoot > tr)`)
              .within(this.container),
          )
        : rows
    ).visible();
  }

  get columns(): Columns {
    return new Columns(this.container.locator(`${outermost(anyRow)}${headerRow}`), this.spec.name);
  }

  /** By column. One read of all cells, so that a table that changes meanwhile is not seen half old and half new. */
  async texts(): Promise<string[][]> {
    return (await gridOf(this.all())).map((row) => row.map(({ text }) => tidy(text)));
  }

  async named(name: string, timeout: number): Promise<Locator> {
    const page = this.container.page();
    const hasText = textPattern(name);
    const key = await this.key(timeout);
    const spoken =
      './/text()[normalize-space()][not(ancestor::*[@hidden or @aria-hidden="true" or @role="tooltip"])]';
    const besideHiddenText = `xpath=self::*[count(${spoken})=1][${spoken}[normalize-space()=${xpathText(tidy(name))}]]`;
    if (key)
      return this.all().filter({ has: key.filter({ hasText }).or(key.locator(besideHiddenText)) });
    // Text beside a row's controls, as in <li>Ada <button>, has no element of its own.
    const controls =
      'self::button or self::input or self::a or self::select or self::img or self::svg';
    const ownText = `xpath=self::*[text()[normalize-space()=${xpathText(tidy(name))}]][count(text()[normalize-space()])=1][not(*[not(${controls})][normalize-space()])]`;
    return this.all().filter({
      has: page.getByText(exactly(name), { exact: true }).or(page.locator(ownText)),
    });
  }

  /** Why finding no row, or none of this name, may say more about the page file than about the page. */
  async doubt(name: string | undefined, timeout: number): Promise<string | undefined> {
    const { row, name: list } = this.spec;
    if ((await this.all().count()) === 0) {
      const isPlain = (it: HTMLElement[]): boolean =>
        it.some(
          (each) =>
            each.innerText?.trim() &&
            each.checkVisibility() &&
            ![each, ...each.querySelectorAll('*')].some((inner) =>
              inner.matches('ul, ol, table, [role=list], [role$=table], [role$=grid]'),
            ),
        );
      return !row && (await this.container.evaluateAll(isPlain))
        ? `"${list}" shows text, but no list items or table rows. Say what its rows are with "row:" in the page file.`
        : undefined;
    }
    if (name === undefined || (await (await this.named(name, timeout)).count()) > 0)
      return undefined;
    const piece = `xpath=.//text()[normalize-space()=${xpathText(tidy(name))}]/..`;
    const alike = this.all().filter({
      has: ((await this.key(timeout)) ?? this.container.page()).locator(piece),
    });
    return (await alike.count()) > 0
      ? `A row of "${list}" shows "${name}" beside other text. Make the element that holds just its name the "key:".`
      : undefined;
  }

  async names(timeout: number): Promise<string[]> {
    const key = await this.key(timeout);
    const texts = await (key ? key.first().within(this.all()) : this.all()).allInnerTexts();
    return texts.map(tidy);
  }

  /** What holds a row's name, relative to the row. */
  private async key(timeout: number): Promise<Locator | undefined> {
    const { key } = this.spec;
    const page = this.container.page();
    if (typeof key === 'object') return find(page, key.locator, this.kinds.get(key.kind));
    if (!this.isTable) return undefined;
    const cells = page.locator(outermost(anyCell));
    const index =
      key === undefined
        ? await this.all().evaluateAll(defaultKeyColumn, rowHeader)
        : await this.columns.position(key, timeout);
    const isShifted = async (): Promise<boolean> =>
      (await gridOf(this.all())).some((row) => row.slice(0, index + 1).some(({ up }) => up > 0));
    if ((await this.container.locator('[rowspan]').count()) > 0 && (await isShifted()))
      throw new Error(
        `Cells of "${this.spec.name}" span several rows, so a column cannot name its rows. Name the row by its number, or make an element its "key:".`,
      );
    if (index >= 0) return cells.nth(index);
    // No rows have come yet, so the choice is made row by row.
    const header = '*[self::th or @role="rowheader"]';
    return page.locator(`xpath=${header}[1] | self::*[not(${header})]/*[normalize-space()][1]`);
  }
}

/** Runs in the page: the column of row headers, else the first with text that people can see. */
function defaultKeyColumn(rows: Element[], rowHeader: string): number {
  const isSeen = (element: Element): boolean =>
    element.getBoundingClientRect().width > 1 || getComputedStyle(element).display === 'contents';
  const showsText = (node: Node | undefined): boolean =>
    node instanceof Element
      ? isSeen(node) && [...node.childNodes].some(showsText)
      : node instanceof Text && node.data.trim() !== '';
  const grid = rows.map((row) => [...row.children]);
  const headed = grid[0]?.findIndex((cell) => cell.matches(rowHeader)) ?? -1;
  return headed >= 0
    ? headed
    : (grid[0]?.findIndex((_, column) => grid.some((row) => showsText(row[column]))) ?? -1);
}
