// For `generate page`, a survey finds what is on a live page but not yet in its page file, if it has one.
import type { Page } from '@playwright/test';
import { nameKey } from '../base/names.js';
import type { Problem } from '../base/problem.js';
import { activity } from '../page/activity/activity.js';
import { pathFor } from '../page/full-address.js';
import type { Vocabulary } from '../shared/authoring-protocol.js';
import { Additions } from './additions.js';
import type { InspectContext } from './inspect-context.js';
import { addElements, editableText, fileForPage, newPageFile, type Addition } from './page-file.js';
import { awaitDrawn, thingsOnScreen, watchTimers } from './screen.js';
import type { StepSession } from './step-session.js';
import { Verifier } from './verify.js';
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
  gone: Problem[];
}

const maxTabs = 12;
/** A tab's content is awaited for this many milliseconds. */
const tabTime = 2_000;
const timeForAllTabs = 5_000;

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
  private readonly vocabulary: Vocabulary;

  constructor(
    private readonly name: string,
    private readonly context: InspectContext,
    private readonly session: StepSession,
  ) {
    this.name = context.catalog.pages.get(nameKey(name))?.name ?? name;
    this.additions = new Additions(context.catalog);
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
    return { path: this.path, additions: this.additions.of(this.name), gone: this.gone };
  }

  private get path(): string {
    return pathFor(this.address, this.context.baseURL, this.context.catalog.root);
  }

  private awaitDrawn(limit?: number): Promise<void> {
    return awaitDrawn(this.page, this.vocabulary, this.session.browser.state(activity), limit);
  }

  private async arrive(address: string): Promise<void> {
    const { catalog } = this.context;
    this.address = address;
    this.additions = new Additions(catalog);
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
    for (const thing of await thingsOnScreen(this.page, this.vocabulary))
      this.additions.name(thing, () => this.name, options);
  }

  /** The step may name the elements that have been found so far. */
  private async perform(step: string): Promise<void> {
    const { catalog } = this.context;
    const known = catalog.pages.get(nameKey(this.name));
    const additions = this.additions.of(this.name);
    const text = known && editableText(known, catalog);
    const drafts = new Map<string, string>();
    if (!known)
      drafts.set(fileForPage(this.name, catalog), newPageFile(this.name, this.path, additions));
    else if (text !== undefined)
      drafts.set(known.at.file, addElements(text, this.name, additions).text);
    const { failure } = await this.session.perform(step, { drafts, page: this.name });
    if (failure !== undefined) throw new Error(`--after ${step}: ${failure}`);
  }

  /** This returns true if it has opened any tab. */
  private async lookInTabs(): Promise<boolean> {
    let hasOpened = false;
    const visited = new Set<string>();
    const closed = this.page
      .locator(
        '[role=tab]:not([aria-selected=true], [aria-disabled=true], :disabled, a[href]:not([href^="#"]))',
      )
      .visible();
    const start = pathOf(this.page.url());
    for (const open of await this.page.locator('[role=tab][aria-selected=true]').allInnerTexts())
      visited.add(open);
    const deadline = performance.now() + timeForAllTabs;
    for (let opened = 0; opened < maxTabs && performance.now() < deadline; opened++) {
      const labels = await closed.allInnerTexts();
      // The last tab goes first, so that nested tabs are seen before their outer tab is left.
      const index = labels.findLastIndex((label) => !visited.has(label));
      if (index < 0) break;
      visited.add(labels[index] ?? '');
      const isOpened = await closed
        .nth(index)
        .click({ timeout: 500 })
        .then(
          () => true,
          () => false,
        );
      if (!isOpened) continue;
      hasOpened = true;
      await this.awaitDrawn(tabTime);
      if (pathOf(this.page.url()) !== start) break;
      await this.collect({ isLater: true });
    }
    return hasOpened;
  }
}
