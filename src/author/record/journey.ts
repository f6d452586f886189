// A journey turns what the recorder has seen into steps. It does not yet know which page is current at each.
import type { ActionMessage, ScreenFacts } from '../../shared/authoring-protocol.js';
import { quote } from '../../source/tokens.js';
import { spellNaming, type Naming } from '../additions.js';
import type { WrittenStep } from '../written-steps.js';
import type { PageEdits } from '../page-edits.js';
import type { Passwords } from './passwords.js';
import type { Places } from '../places.js';
import type { RecordedEvent } from './recorded-events.js';
import type { Uploads } from './uploads.js';
import { stepFor } from './wording.js';

export interface Move {
  /** `namesPage` says whether the step names the page of its element. */
  step(namesPage: boolean): WrittenStep;
  /** The browser was at this address when the move was made. */
  address?: string;
  naming?: Naming;
}

interface Helpers {
  places: Places;
  edits: PageEdits;
  passwords: Passwords;
  uploads: Uploads;
}

/** A tab that closes within this many milliseconds of an action is taken to have closed itself. */
const selfClosingTime = 1_000;

export class Journey {
  readonly moves: Move[] = [];
  lastAddress: string | undefined;
  /** The tabs are in the order that the tab steps will see, with the current one last. */
  private readonly tabs = [0];
  /** A tab that a person opened maps to the tab that was current, where the scenario does the same things. */
  private readonly aliases = new Map<number, number>();
  private lastActionTime = 0;

  constructor(
    private readonly events: RecordedEvent[],
    private readonly helpers: Helpers,
  ) {
    for (const each of events) {
      if (each.type !== 'action' || each.action.type !== 'fill' || !each.action.isPassword)
        continue;
      const field = each.on?.at(-1);
      helpers.passwords.add(each.action.text, field && 'name' in field ? field.name : '');
    }
    for (const each of events)
      this.follow({ ...each, tab: this.aliases.get(each.tab) ?? each.tab });
  }

  private add(text: string, isCheck = false): void {
    this.moves.push({ step: () => ({ text, isCheck }) });
  }

  private follow(event: RecordedEvent): void {
    const { places, passwords } = this.helpers;
    const current = this.tabs.at(-1) ?? 0;
    switch (event.type) {
      case 'action':
        this.enter(event.tab);
        this.lastActionTime = event.time;
        return this.addAction(event);
      case 'navigation': {
        const { how, address } = event;
        this.enter(event.tab);
        // The step is worded later, once all the new pages are known.
        if (how === 'go')
          this.moves.push({
            step: () => places.stepToOpen(address, (text) => passwords.quote(text)),
          });
        else this.add(how === 'reload' ? 'I reload the page' : `I go ${how}`);
        return;
      }
      case 'arrival':
        if (event.tab === current) this.lastAddress = event.address;
        return;
      case 'dialog':
        if (event.answer !== undefined)
          return this.add(`I answer the dialog with ${passwords.quote(event.answer)}`);
        return this.add(`I ${event.isAccepted ? 'accept' : 'dismiss'} the dialog`);
      case 'download':
        // Long runs of digits become wildcards, since they are dates or numbers that differ each time.
        if (this.lastActionTime > 0)
          this.add(
            `the file ${passwords.quote(event.name.replace(/\d{4}[\d_.:T-]*\d|\d{4,}/g, '*'))} should be downloaded`,
            true,
          );
        return;
      case 'tabOpened':
        if (!event.hasOpener) this.aliases.set(event.tab, current);
        return;
      case 'tabClosed':
        return this.close(event);
    }
  }

  private enter(tab: number): void {
    if (tab === this.tabs.at(-1)) return;
    this.lastAddress = undefined;
    this.add(this.tabs.includes(tab) ? 'I switch to the previous tab' : 'I switch to the new tab');
    if (this.tabs.includes(tab)) this.tabs.splice(this.tabs.indexOf(tab), 1);
    this.tabs.push(tab);
  }

  private close({ tab, time }: RecordedEvent): void {
    // Closing the browser closes its tabs one by one.
    const isUsedAfterwards = this.events.some(
      (each) => each.time > time && (each.type === 'action' || each.type === 'navigation'),
    );
    if (tab !== this.tabs.at(-1) || this.tabs.length < 2 || !isUsedAfterwards) return;
    this.add(
      time - this.lastActionTime < selfClosingTime
        ? 'I switch to the previous tab'
        : 'I close the tab',
    );
    this.tabs.pop();
  }

  private addAction({ action, on, address, screen }: ActionMessage): void {
    const { edits, passwords, uploads } = this.helpers;
    const shown = this.helpers.places.showing(address, screen);
    const ownPage = (): string => shown?.name ?? this.pageForNew(address, screen);
    const naming = on && edits.name(on, ownPage);
    const target = action.type === 'drag' ? edits.name(action.to, ownPage) : undefined;
    const files =
      action.type === 'upload'
        ? action.files.map(({ id, name }) => uploads.keep(name, this.contentOf(id)))
        : [];
    const step = (namesPage: boolean): WrittenStep => {
      const spell = (each: Naming | undefined): string =>
        each
          ? spellNaming(each, (text) => passwords.quote(text)) +
            (namesPage ? ` on the ${quote(each.page)} page` : '')
          : '';
      return stepFor(action, { element: spell(naming), target: spell(target), files }, passwords);
    };
    this.moves.push({ step, address, naming });
  }

  private contentOf(id: string): Buffer | undefined {
    const file = this.events.find((each) => each.type === 'file' && each.id === id);
    return file?.type === 'file' ? Buffer.from(file.base64, 'base64') : undefined;
  }

  /** With no page at its address, a new element goes to a page without a path whose form was used here, or to a new one. */
  private pageForNew(address: string, screen: ScreenFacts): string {
    const { places } = this.helpers;
    const pathOf = (text: string): string => text.replace(/[?#].*/, '');
    const used = this.events.flatMap((each) =>
      each.type === 'action' &&
      pathOf(each.address) === pathOf(address) &&
      ['fill', 'select', 'check'].includes(each.action.type)
        ? (each.on?.[0] ?? [])
        : [],
    );
    const ofForm = used.find((link) => link.type === 'known');
    return ofForm?.page ?? places.for(address, screen).name;
  }
}
