// This file gathers what else has gone wrong in a scenario: from its log of errors, and from the page as it is now.
import { translate } from '../../base/reasons.js';
import { quoted } from '../../base/text.js';
import { activity } from '../../page/activity/activity.js';
import { answerOf } from '../../page/ask.js';
import { isWrite } from '../../page/requests.js';
import type { Complaint } from '../../shared/facts.js';
import type { BrowserState } from '../browser-state.js';
import type { AttemptContext } from '../host.js';
import { dialogs } from '../state/dialogs.js';
import { describeRequest, errorLog, type FailedRequest } from '../state/error-log.js';
import { mockedRequests } from '../state/mock-uses.js';
import type { Incident } from './clues.js';
import { inTime } from './in-time.js';
import { shortWords } from './masking.js';
import { bearsOn, messageIn, requestIncident } from './requests.js';
import { errorIncident } from './script-errors.js';

/** Actions are counted from 1. */
export interface Period {
  lastAction: number;
  /** This is the last action that did more than open a page. A write that failed then shows only after a reload. */
  lastInput: number;
  /** The last action only opened a page. */
  isOpening: boolean;
  /** The tab has loaded a document since the last action began. */
  isNewDocument: boolean;
}

const maxAnswersRead = 5;
/** A request that is younger than this many milliseconds may yet be answered. */
const patience = 1_500;

export class Incidents {
  constructor(
    private readonly browser: BrowserState,
    private readonly context: Pick<AttemptContext, 'host' | 'mask'>,
  ) {}

  /** These are the keys of all that the log holds. Nothing is asked of the browser. */
  keys(): string[] {
    const { errors } = this.browser.state(errorLog);
    const all = [
      ...this.failedRequests().map((failed) => requestIncident(failed, this.context)),
      ...errors.flatMap((thrown) => errorIncident(thrown, this.context.mask) ?? []),
    ];
    return [...new Set(all.map(({ key }) => key))];
  }

  async during(period: Period, isAboutLooks: boolean): Promise<Incident[]> {
    const errors = this.errors(period);
    const concern = { isAboutLooks, hasUncaughtError: errors.length > 0 };
    const failed = [...this.failedRequests(), ...this.unanswered(period)].filter((each) =>
      bearsOn(each, concern),
    );
    const [requests, complaints] = await Promise.all([
      this.requests(failed, period),
      this.complaints(period),
    ]);
    return distinct([...requests, ...errors, ...complaints]);
  }

  /** What a mock has answered is what the scenario tests. */
  private failedRequests(): FailedRequest[] {
    const mocked = this.browser.state(mockedRequests);
    return this.browser
      .state(errorLog)
      .requests.filter(({ request }) => !request || !mocked.has(request));
  }

  /** The tab's document came with this action. */
  private get lastLoad(): number {
    return this.browser.state(errorLog).loads.at(-1)?.action ?? 0;
  }

  private timeOf(action: number, period: Period): Pick<Incident, 'isEarlier' | 'isOfOpening'> {
    const isEarlier = action < period.lastAction;
    return {
      isEarlier,
      isOfOpening: isEarlier ? action === this.lastLoad : period.isOpening || period.isNewDocument,
    };
  }

  private errors(period: Period): Incident[] {
    const since = Math.min(period.lastAction, this.lastLoad);
    return this.browser.state(errorLog).errors.flatMap((thrown) => {
      const incident = thrown.action >= since && errorIncident(thrown, this.context.mask);
      return incident ? { ...incident, ...this.timeOf(thrown.action, period) } : [];
    });
  }

  /** A read that stays open may be a long poll, so only writes and documents count. */
  private unanswered({ lastAction }: Period): FailedRequest[] {
    const { browser } = this;
    const open = browser.hasPage ? browser.state(activity).of(browser.page).traffic.open() : [];
    return open
      .filter(({ isAnswered, isDelayed, isEarlier }) => !isAnswered && !isDelayed && !isEarlier)
      .filter(({ label, request }) => isWrite(label) || request.isNavigationRequest())
      .filter(({ since }) => performance.now() - since > patience)
      .map(({ request }) => ({ ...describeRequest(request), action: lastAction }));
  }

  private requests(all: FailedRequest[], period: Period): Promise<Incident[]> {
    const keyOf = (failed: FailedRequest): string => requestIncident(failed, this.context).key;
    const writes = ({ method, url }: FailedRequest): boolean => isWrite(`${method} ${url}`);
    const isRecent = (failed: FailedRequest): boolean =>
      failed.action >= period.lastAction ||
      (writes(failed) && failed.action >= period.lastInput && (failed.status ?? 500) >= 500) ||
      (failed.resourceType === 'document' && this.shows(failed));
    const earlier = all.filter((each) => !isRecent(each) && each.action >= this.lastLoad);
    const earlierKeys = new Set(earlier.map(keyOf));

    const describe = async (failed: FailedRequest, index: number): Promise<Incident> => {
      const hasMessage = index < maxAnswersRead && failed.resourceType !== 'script';
      const answer = hasMessage ? await inTime(failed.readAnswer?.()) : undefined;
      const message = answer && messageIn(answer);
      const incident = requestIncident(
        failed,
        this.context,
        message && shortWords(message, this.context.mask),
      );
      if (!isRecent(failed)) return { ...incident, ...this.timeOf(failed.action, period) };
      // A read that failed before the action too is a poll.
      const isSymptom = !incident.isGrave && !writes(failed) && earlierKeys.has(incident.key);
      const isOfOpening = writes(failed)
        ? period.isOpening && failed.action >= period.lastAction
        : this.timeOf(failed.action, period).isOfOpening;
      return { ...incident, isSymptom, isOfOpening };
    };
    return Promise.all([...all.filter(isRecent), ...earlier].map(describe));
  }

  /** The tab still shows the error page, as one that a click has opened does when the scenario switches to it. */
  private shows({ url, action, status = 0 }: FailedRequest): boolean {
    const { browser } = this;
    return (
      status >= 500 && action >= this.lastLoad && browser.hasPage && browser.page.url() === url
    );
  }

  private async complaints({ isNewDocument }: Period): Promise<Incident[]> {
    const { browser } = this;
    if (!browser.hasPage || browser.state(dialogs).open) return [];
    const answer = await inTime(answerOf(browser.page, [], 'complaints'));
    return (answer?.value ?? []).map((complaint) => {
      const text = this.sentenceOf(complaint);
      const isEarlier = complaint.isUntouched && !isNewDocument;
      const words = shortWords(complaint.text, this.context.mask);
      return { type: 'alert', key: text, text, words, isSymptom: true, isEarlier };
    });
  }

  private sentenceOf({ text, field }: Complaint): string {
    const words = quoted(shortWords(text, this.context.mask));
    if (field === undefined) return translate`The app said ${words}.`;
    return field
      ? translate`The field ${quoted(shortWords(field, this.context.mask))} has the error ${words}.`
      : translate`A field has the error ${words}.`;
  }
}

/** Of the incidents with one key, the first since the last action is kept. */
function distinct(incidents: Incident[]): Incident[] {
  const byKey = new Map<string, Incident>();
  for (const incident of incidents) {
    const known = byKey.get(incident.key);
    if (!known || (known.isEarlier && !incident.isEarlier)) byKey.set(incident.key, incident);
  }
  return [...byKey.values()];
}
