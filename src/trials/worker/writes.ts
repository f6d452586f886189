// This file notes the writes that a scenario's actions send, and answers those that must not reach the server.
import { createHash } from 'node:crypto';
import type { Request, Response, Route } from '@playwright/test';
import { activity } from '../../page/activity/activity.js';
import { isStream, isWrite, pageOfRequest } from '../../page/requests.js';
import type { PlanStep } from '../../plan/plan.js';
import type { BrowserState } from '../../run/browser-state.js';
import { inTime } from '../../run/evidence/in-time.js';
import { requestName } from '../../run/evidence/requests.js';
import { isTracker } from '../../run/evidence/trackers.js';
import type { AttemptContext } from '../../run/host.js';
import { mockedRequests } from '../../run/state/mock-uses.js';
import type { NumberedStep } from '../steps.js';
import type { Change, Write } from '../trial.js';
import type { Aim } from './aim.js';
import { translateValues, withoutValues } from './own-values.js';
import { onlyReads, signsIn } from './write-purposes.js';

export interface WriteSetting extends Pick<AttemptContext, 'host' | 'mask'> {
  browser: BrowserState;
  change: Change;
  aim: Aim;
  values: string[];
  numbered(step: PlanStep): NumberedStep;
  /** The scenario has typed these into password fields so far. */
  passwords: string[];
}

/** These headers are about the bytes as they were sent, and not as we have them. */
const transportHeaders = ['content-encoding', 'content-length', 'transfer-encoding'];
const textType = /json|text|xml|javascript|urlencoded/;

export class Writes {
  dropped = 0;
  private readonly sent = new Map<Request, { write: Write; step: PlanStep }>();
  private readonly readings: Promise<void>[] = [];
  /** Each answer of the green run is given once, unless the step sends more than it did then. */
  private readonly unused: Write[];

  constructor(private readonly setting: WriteSetting) {
    this.unused = [...(setting.change.green?.writes ?? [])];
  }

  /** A scenario's own mocks are added later, and so are asked first. */
  watch(): Promise<void> {
    return this.setting.browser.eachContext(async (context) => {
      context.on('request', (request) => this.note(request));
      context.on('response', (response) => this.noteAnswer(response));
      await context.route('**', (route) => this.handle(route).catch(() => undefined));
    });
  }

  /** The last action's write may still be under way when the scenario ends. */
  async all(): Promise<Write[]> {
    const { browser } = this.setting;
    await inTime(browser.state(activity).settleAll());
    await inTime(Promise.all(this.readings));
    const mocked = browser.state(mockedRequests);
    return [...this.sent].flatMap(([request, { write }]) => (mocked.has(request) ? [] : write));
  }

  private note(request: Request): void {
    const { browser, numbered, values, passwords } = this.setting;
    const { actingStep } = browser.state(activity);
    const acting = actingStep && numbered(actingStep);
    if (!acting || !isAppsWrite(request)) return;

    const [method, url, body] = [request.method(), request.url(), request.postData() ?? ''];
    const anonymous = withoutValues(url, values);
    const write: Write = {
      step: acting.number,
      label: requestName({ method, url, request }, this.setting).label,
      route: requestName({ method, url: anonymous, request }, this.setting).route,
      fingerprint: createHash('sha256')
        .update(`${method} ${anonymous} ${withoutValues(body, values)}`)
        .digest('hex'),
      hasStored: !signsIn(body, passwords),
    };
    this.sent.set(request, { write, step: acting.step });
  }

  private noteAnswer(response: Response): void {
    const write = this.sent.get(response.request())?.write;
    if (write && !isStream(response))
      this.readings.push(readAnswer(response, write).catch(() => undefined));
  }

  private async handle(route: Route): Promise<void> {
    const request = route.request();
    const { change, aim } = this.setting;
    const { write, step } = this.sent.get(request) ?? {};
    if (!write || !step) {
      // The browser forgets an answer once its page has gone.
      if (request.isNavigationRequest()) await inTime(Promise.all(this.readings));
      return route.fallback();
    }

    const isDropped = write.step === change.dropsWritesOf && write.hasStored;
    const isAsBefore = change.green?.writes.some((each) => each.fingerprint === write.fingerprint);
    if (!isDropped && !aim.holdsBack(request.method(), step, isAsBefore ?? false))
      return route.fallback();
    const answer = this.takeAnswer(write);
    aim.hasIntervened ||= !answer;
    if (!answer) return route.abort();
    if (isDropped) this.dropped++;
    return route.fulfill(this.translated(answer));
  }

  /** A path may hold a name that the server has made up, and is then known only by its method. */
  private takeAnswer({ step, route }: Write): Write['answer'] {
    const ofStep = this.unused.filter((green) => green.step === step);
    const methodOf = (text: string): string | undefined => text.split(' ', 1)[0];
    const isKnown = ofStep.some((green) => green.route === route);
    const fits = (green: Write): boolean =>
      ofStep.includes(green) &&
      (isKnown ? green.route === route : methodOf(green.route) === methodOf(route));
    const index = this.unused.findIndex(fits);
    const isLast = index === this.unused.findLastIndex(fits);
    return (isLast ? this.unused[index] : this.unused.splice(index, 1)[0])?.answer;
  }

  /** The answer tells of the green run's values, and the scenario expects its own. */
  private translated({ status, headers, base64 }: NonNullable<Write['answer']>): object {
    const { change, values } = this.setting;
    const translate = (text: string): string =>
      translateValues(text, change.green?.values ?? [], values);
    const bytes = Buffer.from(base64, 'base64');
    const isText = textType.test(headers['content-type'] ?? '');
    const edited = isText ? translate(bytes.toString()) : undefined;
    const body = edited === undefined || edited === bytes.toString() ? bytes : edited;
    const location =
      headers.location === undefined ? {} : { location: translate(headers.location) };
    return { status, headers: { ...headers, ...location }, body };
  }
}

/** A request that follows a redirect belongs to the one before it. */
function isAppsWrite(request: Request): boolean {
  const url = request.url();
  if (!isWrite(`${request.method()} ${url}`) || request.redirectedFrom()) return false;
  const pageAddress = pageOfRequest(request)?.url() ?? url;
  const isOwnOrigin = pageAddress.startsWith(new URL(url).origin);
  return !isTracker(url, isOwnOrigin) && !onlyReads(url, request.postData() ?? '');
}

async function readAnswer(response: Response, write: Write): Promise<void> {
  const status = response.status();
  const headers = await response.allHeaders();
  for (const name of transportHeaders) delete headers[name];
  const hasNoBody = status === 204 || status === 205 || (status >= 300 && status < 400);
  const body = hasNoBody ? Buffer.alloc(0) : await response.body();
  write.hasStored &&= status < 400;
  write.answer = { status, headers, base64: body.toString('base64') };
}
