// Turns what the recorder has seen into steps. It knows nothing yet of which page is current where.
import { quote } from '../../source/tokens.js';
import type { Naming } from '../additions.js';
import { spellNaming } from '../additions.js';
import type { WrittenStep } from '../written-steps.js';
import type { DeedDone, Happening } from './happenings.js';
import type { PageEdits } from './page-edits.js';
import type { Passwords } from './passwords.js';
import type { Places } from './places.js';
import type { Uploads } from './uploads.js';
import { stepFor } from './wording.js';

export interface Move {
  /** Its step, with or without the page of its element. */
  step(namesPage: boolean): WrittenStep;
  /** Where the browser was. */
  address?: string;
  naming?: Naming;
}

interface Helpers {
  places: Places;
  edits: PageEdits;
  passwords: Passwords;
  uploads: Uploads;
}

/** A tab that closes this soon after a deed in it has closed itself, in milliseconds. */
const selfClosingTime = 1_000;

export class Journey {
  readonly moves: Move[] = [];
  lastAddress: string | undefined;
  /** As the tab steps will see them: the one in use last. */
  private readonly tabs = [0];
  /** Tabs that a person has opened. A scenario does the same things in the tab that it has. */
  private readonly aliases = new Map<number, number>();
  private lastDeedTime = 0;

  constructor(
    private readonly happenings: Happening[],
    private readonly helpers: Helpers,
  ) {
    for (const each of happenings) {
      if (each.type !== 'deed' || each.deed.type !== 'fill' || !each.deed.isPassword) continue;
      const field = each.on?.at(-1);
      helpers.passwords.add(each.deed.text, field && 'name' in field ? field.name : '');
    }
    for (const each of happenings)
      this.follow({ ...each, tab: this.aliases.get(each.tab) ?? each.tab });
  }

  private add(text: string, isCheck = false): void {
    this.moves.push({ step: () => ({ text, isCheck }) });
  }

  private follow(happening: Happening): void {
    const { places, passwords } = this.helpers;
    const current = this.tabs.at(-1) ?? 0;
    switch (happening.type) {
      case 'deed':
        this.enter(happening.tab);
        this.lastDeedTime = happening.time;
        return this.addDeed(happening);
      case 'navigation': {
        const { how, address } = happening;
        this.enter(happening.tab);
        // Spelt only once it is known which new pages there are.
        if (how === 'go')
          this.moves.push({
            step: () => places.stepToOpen(address, (text) => passwords.quote(text)),
          });
        else this.add(how === 'reload' ? 'I reload the page' : `I go ${how}`);
        return;
      }
      case 'arrival':
        if (happening.tab === current) this.lastAddress = happening.address;
        return;
      case 'dialog':
        if (happening.answer !== undefined)
          return this.add(`I answer the dialog with ${passwords.quote(happening.answer)}`);
        return this.add(`I ${happening.isAccepted ? 'accept' : 'dismiss'} the dialog`);
      case 'download':
        // Long runs of digits are dates or numbers that differ each time.
        if (this.lastDeedTime > 0)
          this.add(
            `the file ${passwords.quote(happening.name.replace(/\d{4}[\d_.:T-]*\d|\d{4,}/g, '*'))} should be downloaded`,
            true,
          );
        return;
      case 'tabOpened':
        if (!happening.hasOpener) this.aliases.set(happening.tab, current);
        return;
      case 'tabClosed':
        return this.close(happening);
    }
  }

  private enter(tab: number): void {
    if (tab === this.tabs.at(-1)) return;
    this.lastAddress = undefined;
    this.add(this.tabs.includes(tab) ? 'I switch to the previous tab' : 'I switch to the new tab');
    if (this.tabs.includes(tab)) this.tabs.splice(this.tabs.indexOf(tab), 1);
    this.tabs.push(tab);
  }

  private close({ tab, time }: Happening): void {
    // Closing the browser closes its tabs one by one.
    const isUsedAfterwards = this.happenings.some(
      (each) => each.time > time && (each.type === 'deed' || each.type === 'navigation'),
    );
    if (tab !== this.tabs.at(-1) || this.tabs.length < 2 || !isUsedAfterwards) return;
    this.add(
      time - this.lastDeedTime < selfClosingTime
        ? 'I switch to the previous tab'
        : 'I close the tab',
    );
    this.tabs.pop();
  }

  private addDeed({ deed, on, address, title }: DeedDone): void {
    const { edits, passwords, uploads } = this.helpers;
    const ownPage = (): string => this.pageForNew(address, title);
    const naming = on && edits.name(on, ownPage);
    const target = deed.type === 'drag' ? edits.name(deed.to, ownPage) : undefined;
    const files =
      deed.type === 'upload'
        ? deed.files.map(({ id, name }) => uploads.keep(name, this.contentOf(id)))
        : [];
    const step = (namesPage: boolean): WrittenStep => {
      const spell = (each: Naming | undefined): string =>
        each
          ? spellNaming(each, (text) => passwords.quote(text)) +
            (namesPage ? ` on the ${quote(each.page)} page` : '')
          : '';
      return stepFor(deed, { element: spell(naming), target: spell(target), files }, passwords);
    };
    this.moves.push({ step, address, naming });
  }

  private contentOf(id: string): Buffer | undefined {
    const file = this.happenings.find((each) => each.type === 'file' && each.id === id);
    return file?.type === 'file' ? Buffer.from(file.base64, 'base64') : undefined;
  }

  /** The page with this path; else one without a path whose form was used here; else a new one. */
  private pageForNew(address: string, title: string): string {
    const { places } = this.helpers;
    const pathOf = (text: string): string => text.replace(/[?#].*/, '');
    const used = this.happenings.flatMap((each) =>
      each.type === 'deed' &&
      pathOf(each.address) === pathOf(address) &&
      ['fill', 'select', 'check'].includes(each.deed.type)
        ? (each.on?.[0] ?? [])
        : [],
    );
    const ofForm = used.find((link) => link.type === 'known');
    return places.at(address)?.name ?? ofForm?.page ?? places.add(address, title).name;
  }
}
