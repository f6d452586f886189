import type { Locator } from '@playwright/test';
import type { ElementSpec } from '../catalog/catalog.js';
import type { Kind } from '../catalog/kinds.js';
import { nameKey, suggest } from '../source/names.js';
import { find } from './find.js';
import { cssText, exactly, textPattern, xpathText } from './selectors.js';

const anyRow = 'tr, [role=row]';
const anyCell = 'td, th, [role=cell], [role=gridcell], [role=rowheader], [role=columnheader]';
const rowHeader = 'th, [role=rowheader]';
/** Matches of `css` that are not inside another one. Playwright looks no higher than the container. */
const outermost = (css: string): string => `:is(${css}):not(:is(${css}) *)`;
const headerRow =
  ':is(thead > tr, :has(> th[scope=col]), :has(> [role=columnheader]), :has(> th + th):not(:has(> td)))';
const bodyRow = `${outermost(anyRow)}:not(${headerRow}):not(tfoot > tr):has(td, [role=cell], [role=gridcell], [role=rowheader], th[scope=row])`;
const implicitTags: Record<string, string> = { listitem: 'li', row: 'tr', article: 'article', option: 'option' };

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
    const byRole = role && [`[role="${cssText(role)}"]`, implicitTags[role] ?? []].flat().join(', ');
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

  cells(row: Locator): Locator {
    return row.locator(outermost(anyCell));
  }

  /** A header that spans columns is listed once for each. */
  async columns(): Promise<string[]> {
    const header = this.container.locator(`${outermost(anyRow)}${headerRow}`).last();
    const cells = await this.cells(header).evaluateAll((all) =>
      all.map((cell) => ({ text: cell.textContent ?? '', span: Number(cell.getAttribute('colspan') ?? 1) })),
    );
    return cells.flatMap(({ text, span }) => Array<string>(span || 1).fill(tidy(text)));
  }

  async column(name: string, timeout: number): Promise<number> {
    const header = this.cells(this.container.locator(`${outermost(anyRow)}${headerRow}`).last());
    const position = async (): Promise<number> =>
      (await this.columns()).findIndex((column) => nameKey(column.replace(/[▲▼↑↓⇅]/g, '')) === nameKey(name));
    let index = await position();
    if (index < 0) {
      await header
        .filter({ hasText: name })
        .first()
        .waitFor({ state: 'attached', timeout })
        .catch(() => undefined);
      index = await position();
    }
    if (index < 0)
      throw new Error(
        `"${this.spec.name}" has no column "${name}".${suggest(name, (await this.columns()).filter(Boolean))}`,
      );
    return index;
  }

  async named(name: string, timeout: number): Promise<Locator> {
    const page = this.container.page();
    const hasText = textPattern(name);
    const key = await this.key(timeout);
    if (key) return this.all().filter({ has: key.filter({ hasText }) });
    // Text beside a row's controls, as in <li>Ada <button>, has no element of its own.
    const controls = 'self::button or self::input or self::a or self::select or self::img or self::svg';
    const ownText = `xpath=self::*[text()[normalize-space()=${xpathText(tidy(name))}]][count(text()[normalize-space()])=1][not(*[not(${controls})][normalize-space()])]`;
    return this.all().filter({ has: page.getByText(exactly(name), { exact: true }).or(page.locator(ownText)) });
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
    if (key !== undefined) return cells.nth(await this.column(key, timeout));
    const index = await this.all().evaluateAll((rows, header) => {
      const grid = rows.map((row) => [...row.children]);
      const headed = grid[0]?.findIndex((cell) => cell.matches(header)) ?? -1;
      return headed >= 0
        ? headed
        : (grid[0]?.findIndex((_, column) => grid.some((row) => row[column]?.textContent?.trim())) ?? -1);
    }, rowHeader);
    if (index >= 0) return cells.nth(index);
    // No rows have come yet, so the choice is made row by row.
    const header = '*[self::th or @role="rowheader"]';
    return page.locator(`xpath=${header}[1] | self::*[not(${header})]/*[normalize-space()][1]`);
  }
}

export function tidy(text: string): string {
  return text.replace(/\s+/g, ' ').trim().normalize();
}
