// This file opens a select's list, finds its options, and leaves it as it was.
import type { Locator } from '@playwright/test';
import { translate } from '../../base/reasons.js';
import type {
  Opening,
  OptionFacts,
  PopUpFacts,
  RowFacts,
  RowsFacts,
  RowsRequest,
} from '../../shared/facts.js';
import type { PartName } from '../../shared/protocol.js';
import { hasClicked, isCovered, isTimeout } from '../playwright-errors.js';
import type { RouteStage } from '../route.js';
import { stageToPart, stageToTracked, type Target } from '../target.js';
import { Unanswerable, Unknown } from '../unknown.js';
import { RowScan, withUndrawnRows } from '../virtual-rows.js';
import { pollFor } from '../waiting.js';
import { mayCloseTab } from './pointer.js';
import { whenUsable } from './usable.js';

/** A list may take this many milliseconds to open and to close, and a search to answer where nothing signals that. */
const openingTime = 400;
const closingTime = 1_000;
const searchingTime = 1_000;
/** A trigger that is still covered after this many milliseconds is opened with the keys. */
const clickingTime = 2_000;

const stageToOptions: RouteStage = { stage: { type: 'options' } };
const request: RowsRequest = { options: true };

type Test = (option: OptionFacts) => boolean;

/** A pop-up tracks the control itself, since opening it may hide it or give its name to the list. */
export class PopUp {
  private wasOpen = false;
  private opening: Opening | undefined;
  private searchBefore: string | undefined;
  private lastSearch: string | undefined;

  constructor(private readonly target: Target) {}

  async open(): Promise<void> {
    const { page, context } = this.target;
    const opening = context.isAction
      ? await whenUsable(this.target, 'click', 'beforeOpening')
      : await this.target.read('beforeOpening');
    // A click for a check would land on the dialog or its backdrop, and the keys would reach what nobody can.
    if (!context.isAction && opening.hindrances.includes('behindModal'))
      throw new Unknown(
        translate`${this.target.name()} is behind a dialog, so its options cannot be seen.`,
      );
    this.wasOpen = opening.saysOpen === true;
    if (!this.wasOpen) await this.toggle(opening);
    this.opening = opening;

    const isReady = async (): Promise<true | undefined> =>
      (await this.facts()).hasOptions || undefined;
    if (await pollFor(page, openingTime, isReady)) return;
    // One that is typed into may have no options until then.
    if ((await this.facts()).search !== undefined) return;
    if (await pollFor(page, context.timeout, isReady)) return;
    if (opening.by === 'hover')
      throw new Unanswerable(
        translate`${this.target.name()} shows no list under the pointer, and was not clicked, since nothing says that a click would open one. If it does, click it in a step of its own.`,
      );
    // The click may have done something else, so a check must not try it again.
    if (!context.isAction && opening.saysOpen === undefined && !(await this.isOpen()))
      throw new Unanswerable(translate`${this.target.name()} was opened, and shows no options.`);
  }

  async isOpen(): Promise<boolean> {
    const { saysOpen, hasLines } = await this.facts();
    return saysOpen ?? hasLines;
  }

  async hasLines(): Promise<boolean> {
    return (await this.facts()).hasLines;
  }

  /** These include the options that a virtual list has not drawn. */
  async options(): Promise<OptionFacts[]> {
    await this.target.context.settle();
    const { route, value } = await this.drawn();
    const { rows } = await withUndrawnRows(this.target.page, route, request, value);
    return optionsOf(rows);
  }

  /** This searches or scrolls until a fitting option is drawn. `known` are the options that were met meanwhile. */
  async find(
    label: string,
    fits: Test,
    timeout = searchingTime,
  ): Promise<{ found?: OptionFacts; known: OptionFacts[] }> {
    let { value: drawn } = await this.drawn();
    const known = optionsOf(drawn.rows);
    if (known.some(fits)) return { found: known.find(fits), known };

    const look = async (): Promise<OptionFacts | undefined> => {
      drawn = (await this.drawn()).value;
      known.push(...optionsOf(drawn.rows));
      return optionsOf(drawn.rows).find(fits);
    };
    const isVirtual = drawn.window !== undefined;
    const canSearch = await this.search(label);
    if (canSearch || !isVirtual) {
      const mayComeLate = canSearch || timeout > searchingTime;
      let found = await pollFor(
        this.target.page,
        isVirtual || !mayComeLate ? openingTime * Number(canSearch) : timeout,
        look,
      );
      if (!found) await this.target.context.settle();
      found ??= await look();
      if (found || (!isVirtual && !drawn.window)) return { found, known };
    }
    // A search may go by something other than the label.
    if (canSearch) await this.undoSearch();
    return { found: await this.scrollTo(fits, known), known };
  }

  async pick(label: string): Promise<void> {
    await mayCloseTab(
      this.target,
      this.target.locator(stageToTracked, stageToPart('option', label)).click(),
    );
    this.searchBefore = undefined;
  }

  async confirm(): Promise<void> {
    if (!(await this.facts()).hasConfirmButton) return;
    await this.part('confirmButton').click();
    await this.awaitClosing();
  }

  /** The list has no roles, and shows these words somewhere. */
  async showsWords(label: string): Promise<boolean> {
    return (
      (await this.target.askAgain('showsAmongOptions', label, [stageToTracked])).value ?? false
    );
  }

  /** After a choice, most lists close by themselves. */
  async awaitClosing(): Promise<boolean> {
    const isClosed = async (): Promise<true | undefined> => !(await this.isOpen()) || undefined;
    const deadline = performance.now() + closingTime;
    while (!(await pollFor(this.target.page, openingTime, isClosed))) {
      // A list may say that it is open until it has faded.
      const { isMoving } = await this.facts();
      if (!isMoving || performance.now() > deadline) return !(await this.isOpen());
    }
    return true;
  }

  /** Escape is pressed only on an open list: else it would close the dialog that the control is in. */
  async close(): Promise<void> {
    const { page } = this.target;
    const { searchBefore } = this;
    await this.undoSearch();
    // A list with no state may stay open only because the pointer is still on its trigger.
    if (this.opening && this.opening.saysOpen === undefined && (await this.isOpen()))
      await page.mouse.move(0, 0);
    if (await this.isOpen()) {
      await this.pressEscape();
      if (!(await this.awaitClosing())) await this.closeWithoutEscape();
    }
    await pollFor(page, closingTime, async () => !(await this.facts()).hasOptions || undefined);
    // Escape puts the last search back into some fields.
    if (searchBefore !== undefined && (await this.facts()).search === this.lastSearch) {
      this.searchBefore = searchBefore;
      await this.undoSearch();
    }
  }

  async leaveAsFound(): Promise<void> {
    await (this.wasOpen ? this.undoSearch() : this.close());
  }

  private async toggle(opening: Opening): Promise<void> {
    const { by, position, hindrances } = opening;
    if (by === 'keys') return this.openWithKeys(opening);
    const opener = this.part('opener');
    if (by === 'hover') return opener.hover();
    await opener.click({ position, timeout: clickingTime }).catch((error: unknown) => {
      if (!isTimeout(error) || hasClicked(error)) throw error;
      // A library may lay a part of its own over the trigger.
      const takesKeys = isCovered(error) && !hindrances.includes('behindModal');
      return takesKeys ? this.openWithKeys(opening) : opener.click({ position });
    });
  }

  /** Enter in a text field would send its form. */
  private async openWithKeys({ isTextField }: Opening): Promise<void> {
    for (const key of ['Alt+ArrowDown', isTextField ? 'ArrowDown' : 'Space']) {
      await this.part('combobox').press(key);
      const isOpen = async (): Promise<true | undefined> => (await this.isOpen()) || undefined;
      if (await pollFor(this.target.page, openingTime, isOpen)) return;
    }
  }

  /** A list hears a key only while the focus is in it or on its control. */
  private async pressEscape(): Promise<void> {
    const { isFocusLost, search } = await this.facts();
    if (isFocusLost) await this.part(search === undefined ? 'combobox' : 'search').focus();
    await this.target.page.keyboard.press('Escape');
  }

  /** A list with no script for keys is closed as it was opened. Tab may take the option that is marked, so it comes last. */
  private async closeWithoutEscape(): Promise<void> {
    const { opening } = this;
    if (opening?.by === 'click' && opening.saysOpen === undefined && !opening.isTextField) {
      const again = { position: opening.position, timeout: closingTime };
      const opener = this.part('opener');
      // A list that is slow to fade covers its trigger until it has gone, and a click then would open it again.
      const isClear = await opener.click({ ...again, trial: true }).then(
        () => true,
        () => false,
      );
      if (isClear && (await this.isOpen())) await opener.click(again);
      await this.target.page.mouse.move(0, 0);
      if (await this.awaitClosing()) return;
    }
    await this.target.page.keyboard.press('Tab');
  }

  private async search(text: string): Promise<boolean> {
    const { search } = await this.facts();
    if (search === undefined) return false;
    this.searchBefore ??= search;
    this.lastSearch = text;
    // Some lists search only on a key, so the last character is typed.
    const characters = [...text];
    await this.part('search').fill(characters.slice(0, -1).join(''), { force: true });
    await this.target.page.keyboard.type(characters.at(-1) ?? '');
    return true;
  }

  private async undoSearch(): Promise<void> {
    const before = this.searchBefore;
    this.searchBefore = undefined;
    if (before !== undefined && (await this.facts()).search !== undefined)
      await this.part('search').fill(before, { force: true });
  }

  private async scrollTo(fits: Test, known: OptionFacts[]): Promise<OptionFacts | undefined> {
    const { page } = this.target;
    const isWindowed = async (): Promise<true | undefined> =>
      (await this.drawn()).value.window && true;
    await pollFor(page, openingTime, isWindowed);
    const { route, value } = await this.drawn();
    if (!value.window) return optionsOf(value.rows).find(fits);

    const scan = new RowScan(page, route, request, value.window);
    const rows = await scan.read((read) => optionsOf(read).some(fits));
    known.push(...optionsOf(rows));
    const row = rows.find(({ option }) => option && fits(option));
    await (row ? scan.show(row) : scan.scrollBack());
    return row?.option;
  }

  private part(name: PartName): Locator {
    return this.target.locator(stageToTracked, stageToPart(name));
  }

  /** A control that has gone has no open list. */
  private async facts(): Promise<PopUpFacts> {
    const gone = {
      saysOpen: false,
      hasOptions: false,
      hasLines: false,
      isMoving: false,
      isFocusLost: false,
      hasConfirmButton: false,
      search: undefined,
    };
    try {
      return (await this.target.askAgain('popUp', undefined, [stageToTracked])).value ?? gone;
    } catch (error) {
      if (error instanceof Unknown) return gone;
      throw error;
    }
  }

  private async drawn(): Promise<{ route: RouteStage[]; value: RowsFacts }> {
    let lastSeen: { route: RouteStage[]; value: RowsFacts } | undefined;
    // A list that is still unfolding has its options at the wrong places.
    await pollFor(this.target.page, closingTime, async () => {
      const { route, value } = await this.target.askAgain('rows', request, [
        stageToTracked,
        stageToOptions,
      ]);
      lastSeen = value && { route, value };
      return value?.obstacle ? undefined : true;
    });
    if (!lastSeen)
      throw new Unknown(
        translate`${this.target.name()} went away while its options were being read.`,
      );
    return lastSeen;
  }
}

function optionsOf(rows: RowFacts[]): OptionFacts[] {
  return rows.flatMap(({ option }) => option ?? []);
}

/** A check uses this, since it must leave the control as it found it. */
export async function whileOpen<Result>(
  target: Target,
  read: (popUp: PopUp) => Promise<Result>,
): Promise<Result> {
  const popUp = new PopUp(target);
  await popUp.open();
  try {
    return await read(popUp);
  } finally {
    await popUp.leaveAsFound();
  }
}
