// For `generate page`, a survey finds what is on a live page but not yet in its page file, if it has one.
import type { Page } from '@playwright/test';
import { nameKey } from '../base/names.js';
import type { Problem } from '../base/problem.js';
import { activity } from '../page/activity/activity.js';
import { pathFor } from '../page/full-address.js';
import { pollFor } from '../page/waiting.js';
import type { ElementPath, Vocabulary } from '../shared/authoring-protocol.js';
import { containerKinds, textFields, tickable } from '../shared/kinds.js';
import { Additions } from './additions.js';
import type { InspectContext } from './inspect-context.js';
import { writeEntries, type PageEntries } from './page-entries.js';
import type { Addition } from './page-file.js';
import { awaitDrawn, hoverSpots, thingCount, thingsOnScreen, watchTimers } from './screen.js';
import { editableSitePage, withSharedMarked } from './site-page.js';
import type { StepSession } from './step-session.js';
import { forEachTab } from './tab-walk.js';
import { Verifier } from './verify/verifier.js';
import { vocabularyOf } from './vocabulary.js';

export interface SurveyRequest {
  page: string;
  url: string;
  /** These steps reveal what is behind a click. */
  after: string[];
}

export interface Survey {
  path: string;
  additions: Addition[];
  /** These belong to the page with no path that holds the site's navigation. */
  site?: PageEntries;
  /** This many controls were left out, since nothing names them. */
  nameless: number;
  gone: Problem[];
}

/** A tab's content is awaited for this many milliseconds, and what a hover reveals for that many. */
const tabTime = 2_000;
const hoverTime = 300;
const maxHoverSpots = 8;

const pathOf = (address: string): string => new URL(address).pathname.replace(/\/$/, '');

export async function surveyPage(
  request: SurveyRequest,
  context: InspectContext,
  session: StepSession,
): Promise<Survey> {
  return new Surveyor(request.page, context, session).survey(request);
}

class Surveyor {
  private additions: Additions;
  private gone: Problem[] = [];
  private address = '';
  private readonly nameless = new Set<string>();
  private readonly sitePage: string | undefined;
  private readonly vocabulary: Vocabulary;

  constructor(
    private readonly name: string,
    private readonly context: InspectContext,
    private readonly session: StepSession,
  ) {
    this.name = context.catalog.pages.get(nameKey(name))?.name ?? name;
    const sitePage = editableSitePage(context.catalog);
    this.sitePage = nameKey(sitePage ?? '') === nameKey(name) ? undefined : sitePage;
    this.additions = new Additions(context.catalog, this.sitePage);
    this.vocabulary = vocabularyOf(context, name);
  }

  private get page(): Page {
    return this.session.browser.page;
  }

  async survey({ url, after }: SurveyRequest): Promise<Survey> {
    const address = this.context.url(url);
    await watchTimers(this.page);
    const status = (await this.page.goto(address))?.status();
    if (status !== undefined && status >= 400)
      throw new Error(`${address} answers with status ${status}.`);
    await this.awaitDrawn();
    if (after.length === 0 && pathOf(this.page.url()) !== pathOf(address))
      throw new Error(
        `${address} leads to ${this.page.url()}. Give that address, or add --role NAME if the page needs a sign-in.`,
      );
    await this.arrive(pathOf(this.page.url()) === pathOf(address) ? address : this.page.url());

    if (after.length > 0 && (await this.lookInTabs())) {
      // The steps start from the page as it opens.
      await this.page.goto(address);
      await this.awaitDrawn(tabTime);
    }
    for (const step of after) {
      await this.perform(step);
      await this.awaitDrawn(step === after.at(-1) ? undefined : tabTime);
      // If the step led to another address, what was found before belongs to another page.
      if (pathOf(this.page.url()) === pathOf(this.address)) await this.collect({ isLater: true });
      else await this.arrive(this.page.url());
    }
    await this.lookInTabs();
    const { path, gone, nameless } = this;
    const additions = this.additions.of(this.name);
    return { path, additions, site: this.siteEntries, nameless: nameless.size, gone };
  }

  private get path(): string {
    return pathFor(this.address, this.context.baseURL, this.context.catalog.root);
  }

  private get siteEntries(): PageEntries | undefined {
    const page = this.sitePage;
    return page === undefined ? undefined : { page, additions: this.additions.of(page) };
  }

  private awaitDrawn(limit?: number): Promise<void> {
    return awaitDrawn(this.page, this.vocabulary, this.session.browser.state(activity), limit);
  }

  private async arrive(address: string): Promise<void> {
    const { catalog } = this.context;
    this.address = address;
    this.additions = new Additions(catalog, this.sitePage);
    this.nameless.clear();
    const verifier = new Verifier({ ...this.context, page: this.page });
    await verifier.elements(
      catalog.pages.get(nameKey(this.name))?.elements ?? new Map(),
      [[]],
      this.page.locator(':root'),
      this.name,
    );
    this.gone = verifier.problems.list();
    await this.collect({ isLater: false });
  }

  private async collect(options: { isLater: boolean }): Promise<void> {
    await this.addThings(options);
    await this.lookUnderPointer();
  }

  private async addThings(options: { isLater: boolean }): Promise<void> {
    const others = [...this.context.catalog.pages.values()].filter(
      ({ name, path }) => path !== undefined && name !== this.name,
    );
    const things = await thingsOnScreen(this.page, this.vocabulary);
    for (const thing of withSharedMarked(things, others))
      if (isWorthListing(thing)) this.additions.name(thing, () => this.name, options);
      else if (thing.length === 1) this.nameless.add(JSON.stringify(thing));
  }

  private async lookUnderPointer(): Promise<void> {
    const { page, vocabulary } = this;
    const spots = (await hoverSpots(page, vocabulary)).slice(0, maxHoverSpots);
    if (spots.length === 0) return;
    const atRest = await thingCount(page, vocabulary);
    for (const spot of spots) {
      await spot.hover({ timeout: tabTime, force: true }).catch(() => undefined);
      const showsMore = async (): Promise<true | undefined> =>
        (await thingCount(page, vocabulary)) > atRest || undefined;
      if (await pollFor(undefined, hoverTime, showsMore)) await this.addThings({ isLater: true });
    }
    await page.mouse.move(0, 0);
  }

  /** The step may name the elements that have been found so far. */
  private async perform(step: string): Promise<void> {
    const own = { page: this.name, path: this.path, additions: this.additions.of(this.name) };
    const entries = [own, this.siteEntries ?? []].flat();
    const drafts = writeEntries(entries, this.context.catalog).files;
    const { failure } = await this.session.perform(step, { drafts, page: this.name });
    if (failure !== undefined) throw new Error(`--after ${step}: ${failure}`);
  }

  /** This returns true if it has opened any tab. */
  private async lookInTabs(): Promise<boolean> {
    const start = pathOf(this.page.url());
    let hasOpened = false;
    await forEachTab(this.page, async () => {
      hasOpened = true;
      await this.awaitDrawn(tabTime);
      const hasLeft = pathOf(this.page.url()) !== start;
      if (!hasLeft) await this.collect({ isLater: true });
      return !hasLeft;
    });
    return hasOpened;
  }
}

const fieldKinds: string[] = [...textFields, ...tickable, 'select', 'file', 'slider'];

/** A field, a table or a frame is of use even with no name. A step can name a table's headers and rows without an entry. */
export function isWorthListing(thing: ElementPath): boolean {
  const last = thing.at(-1);
  if (last?.type !== 'new' || !last.isNameless) return true;
  const { kind } = last.definition;
  return kind !== 'menuitem' && [...fieldKinds, ...containerKinds].includes(kind);
}
