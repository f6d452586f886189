// A target is a step's element, as the built-in keywords read it. Every look starts afresh from the page.
import type { Locator, Page } from '@playwright/test';
import { translate } from '../base/reasons.js';
import { firstLine } from '../base/text.js';
import type { ElementSpec } from '../catalog/catalog.js';
import type { Kind } from '../catalog/kinds.js';
import { kindOfPart, type Segment } from '../plan/plan.js';
import type { Obstacle, PartName, StageReport } from '../shared/protocol.js';
import type { ArgumentOf, ReaderName, ValueOf } from '../shared/readers.js';
import { fillFor } from '../shared/selectors.js';
import { ask, askThroughFrames, type QueryResult } from './ask.js';
import { describeObstacle, isFaultOfPageFile } from './obstacles.js';
import { locatorOf, type RouteStage } from './route.js';
import { routeTo, type RouteContext } from './route-stages.js';
import { NoAnswer, NotUsable, Unknown } from './unknown.js';
import { reachUndrawnRow } from './virtual-rows.js';
import { untilKnown } from './waiting.js';

/** This names an element in the narrative's words. */
export type ElementNamer = (element: { segments: Segment[] }) => string;

/** A guard holds an action's looks back until the page has settled. It is passed once one has found its element. */
export interface Guard {
  readonly isPassed: boolean;
  through<Value>(look: () => Promise<Value>, hasFound: (value: Value) => boolean): Promise<Value>;
}

export interface TargetContext extends RouteContext {
  nameOf: ElementNamer;
  /** This gives the app's words for an option, for a step that learns only from the page whether it has one. */
  shownOption(option: string): string;
  /** An action waits this many milliseconds for its element, and a check may take `timeout`. */
  actionTimeout: number;
  timeout: number;
  /** An action leaves a list scrolled to its row. A check scrolls it back. */
  isAction: boolean;
  /** A later step checks this control's value, and is the judge of whether an action took. */
  isJudgedLater: boolean;
  guard?: Guard;
  /** This waits until the page has settled, within the usual bounds. */
  settle(): Promise<void>;
  /** The step has started a timer in the page that has yet to end. */
  hasTimers(): Promise<boolean>;
  /** The scenario has seen these elements, and so knows them by their right names. */
  seen: Set<ElementSpec>;
  onSeen?(spec: ElementSpec): void;
}

/** A presence counts an element's matches. */
export type Presence = Pick<
  StageReport,
  'matches' | 'visible' | 'appearances' | 'rendered' | 'hidden'
>;

interface PresenceOptions {
  counts?: boolean;
  takesHidden?: boolean;
}

/** This is a key for `scenario.state`. */
export const seenElements = (): Set<ElementSpec> => new Set();

const targets = new WeakMap<Locator, Target>();

/** Keywords are handed Playwright locators. This gives what is known of one. */
export function targetOf(element: Locator): Target {
  const target = targets.get(element);
  if (!target) throw new Error('This takes one of the elements that the step was given.');
  return target;
}

export class Target {
  private readonly route: RouteStage[];
  /** The last look took this route, which may lead through a frame, or to a row that was scrolled to. */
  private taken: RouteStage[];

  constructor(
    readonly segments: Segment[],
    readonly context: TargetContext,
  ) {
    this.route = this.taken = routeTo(segments, context);
  }

  get page(): Page {
    return this.context.page;
  }

  /** For a row or a cell, this is the spec of its list or table. */
  get spec(): ElementSpec {
    return this.specAt(this.segments.length - 1);
  }

  get kind(): Kind | undefined {
    const type = this.segments.at(-1)?.type ?? 'element';
    return this.context.kinds.get(type === 'element' ? this.spec.kind : kindOfPart(type));
  }

  /** The page file finds the element by these words. */
  get ownName(): string {
    const { name, label } = this.spec.locator;
    const segment = this.segments.at(-1);
    const value = segment?.type === 'element' && segment.for ? this.context.text(segment.for) : '';
    return fillFor(name ?? label ?? this.spec.name, value);
  }

  is(kind: string): boolean {
    return this.kind?.is.has(kind) ?? false;
  }

  /** The name includes the element's containers, and can start a sentence. */
  name(segment = this.segments.length - 1): string {
    const name = this.context.nameOf({ segments: this.segments.slice(0, segment + 1) });
    return name.replace(/^\w/, (letter) => letter.toUpperCase());
  }

  /** This gives the target whose path ends at that segment. */
  upTo(segment: number): Target {
    return new Target(this.segments.slice(0, segment + 1), this.context);
  }

  /** This gives the target that is one segment further in. */
  inside(segment: Segment): Target {
    return new Target([...this.segments, segment], this.context);
  }

  /** The locator follows the route of the last look, and then any further stages. */
  locator(...further: RouteStage[]): Locator {
    const isRow = this.is('row') && further.length === 0;
    const onward = isRow ? [stageToPart('whole')] : further;
    const locator = locatorOf(this.page, [...this.taken, ...onward]).describe(this.name());
    targets.set(locator, this);
    return locator;
  }

  /** This gives the root of the document in which the last look found the element. */
  document(): Locator {
    const lastFrame = this.taken.findLastIndex((routeStage) => routeStage.entersFrame);
    return locatorOf(this.page, this.taken.slice(0, lastFrame + 1));
  }

  /** This asks by the route of the last look, whatever that leads to now. */
  askAgain<Name extends ReaderName>(
    reader: Name,
    argument?: ArgumentOf<Name>,
    further: RouteStage[] = [],
  ): Promise<QueryResult<ValueOf<Name>>> {
    return ask(this.page, [...this.taken, ...further], reader, argument);
  }

  async look<Name extends ReaderName>(
    reader: Name,
    argument?: ArgumentOf<Name>,
    further: RouteStage[] = [],
  ): Promise<QueryResult<ValueOf<Name>>> {
    const { guard } = this.context;
    const lookOnce = (): Promise<QueryResult<ValueOf<Name>>> =>
      askThroughFrames(this.page, [...this.route, ...further], reader, argument);
    const drawn = await (guard?.isPassed === false
      ? guard.through(lookOnce, hasFound)
      : lookOnce());
    const result = await reachUndrawnRow(this.page, drawn, reader, argument, this.context.isAction);
    this.taken = result.route.slice(0, result.route.length - further.length);

    for (const [index, { segment }] of this.taken.entries()) {
      const named = this.segments[segment ?? -1];
      if (named?.type !== 'element' || !result.reports[index]?.visible) continue;
      if (!(named.for ?? named.near ?? named.nth)) this.context.seen.add(named.spec);
      this.context.onSeen?.(named.spec);
    }
    return result;
  }

  /**
   * This throws Unknown where seeing nothing would prove nothing. A step that `counts` may find several rows
   * of one name, and one that `takesHidden` is content with a match that does not show.
   */
  async presence(options: PresenceOptions = {}): Promise<Presence> {
    return this.presenceIn(await this.look('nothing'), options);
  }

  presenceIn(
    result: QueryResult<unknown>,
    { counts = false, takesHidden = false }: PresenceOptions = {},
  ): Presence {
    const report = this.reportIn(result, counts);
    const { doubt, matches, hidden } = report;
    const isAnswered = takesHidden && matches + hidden > 0;
    if (doubt && !isAnswered && !this.isKnownToDiffer(doubt)) throw this.unknownFor(doubt);
    return report;
  }

  /** Once the scenario has seen the element, a control with a like name or of another kind is not it. */
  private isKnownToDiffer(doubt: Obstacle): boolean {
    const isAboutAnother =
      doubt.type === 'nearMiss' || (doubt.type === 'wordsShow' && doubt.otherKind !== undefined);
    return (
      isAboutAnother && this.segments.at(-1)?.type === 'element' && this.context.seen.has(this.spec)
    );
  }

  /** This throws Unknown unless there is exactly one such element. */
  async read<Name extends ReaderName>(
    reader: Name,
    argument?: ArgumentOf<Name>,
    further: RouteStage[] = [],
  ): Promise<ValueOf<Name>> {
    const result = await this.look(reader, argument, further);
    const { matches } = this.reportIn(result);
    if (matches > 1) throw this.notTheOnlyOne(matches);
    if (matches === 0 || result.value === undefined)
      throw new NotUsable(translate`${this.name()} was not found.`);
    return result.value;
  }

  /** This reads once the element is there, as an action does before it acts. */
  whenThere<Name extends ReaderName>(
    reader: Name,
    argument?: ArgumentOf<Name>,
  ): Promise<ValueOf<Name>> {
    return this.untilKnown(() => this.read(reader, argument));
  }

  /** The first try may have to wait for the page to settle, so the time limit counts from its end. */
  untilKnown<Value>(
    read: () => Promise<Value>,
    timeout = this.context.actionTimeout,
  ): Promise<Value> {
    if (this.context.guard?.isPassed !== false) return untilKnown(this.page, timeout, read);
    return untilKnown(this.page, 0, read).catch((error: unknown) => {
      if (!(error instanceof Unknown) || error instanceof NoAnswer) throw error;
      return untilKnown(this.page, timeout, read);
    });
  }

  /** This waits for the element, and gives Playwright's locator for it. */
  async found(...further: RouteStage[]): Promise<Locator> {
    await this.whenThere('nothing');
    return this.locator(...(further.length > 0 ? further : [stageToPart('whole')]));
  }

  notTheOnlyOne(matches: number): NotUsable {
    if (this.segments.at(-1)?.type === 'tickBox')
      return new NotUsable(
        translate`${this.name(this.segments.length - 2)} has ${matches} checkboxes. Name the one that is meant.`,
      );
    return new NotUsable(
      translate`${this.name()} matches ${matches} elements, and a step needs exactly one. Make its locator more specific.`,
    );
  }

  unknownFor(obstacle: Obstacle, segment = this.segments.length - 1): Unknown {
    const unknown = new Unknown(
      describeObstacle(obstacle, this.name(segment), this.specAt(segment)),
    );
    const segments = this.segments.slice(0, segment + 1);
    const column = obstacle.type === 'noColumn' ? obstacle.name : undefined;
    if (isFaultOfPageFile(obstacle))
      unknown.fault = {
        segments,
        obstacle,
        column,
        problem: 'misread',
        summary: firstLine(unknown.message),
      };
    return unknown;
  }

  /** This gives the report on the element itself. It throws Unknown where the path to the element is broken. */
  reportIn({ route, reports }: QueryResult<unknown>, counts = false): StageReport {
    const last = this.segments.length - 1;
    for (const [index, { segment, stage }] of route.entries()) {
      const report = reports[index];
      if (!report) break;
      if (segment === undefined) continue;
      if (report.obstacle) throw this.unknownFor(report.obstacle, segment);
      if (stage.type === 'row' && report.matches > 1 && !(counts && segment === last))
        throw new Unknown(
          stage.key.by === 'text'
            ? translate`${this.name(segment)} is not one row: ${report.matches} rows contain those words. Give more of the row's words.`
            : translate`${this.name(segment)} is not one row: ${report.matches} rows match. Name the row by its number, or give the list a "key:" that tells its rows apart.`,
        );
      if (segment === last) return report;
      if (report.matches === 0)
        throw new NotUsable(
          translate`${this.name(segment)} was not found, so nothing can be said of what is in it.`,
        );
      if (report.matches > 1 && route[index]?.entersFrame)
        throw this.upTo(segment).notTheOnlyOne(report.matches);
    }
    throw new Unknown(translate`The frame around ${this.name()} has gone.`);
  }

  private specAt(segment: number): ElementSpec {
    const named = this.segments.slice(0, segment + 1).findLast((each) => each.type === 'element');
    if (!named) throw new Error('A row stands in a list or table.');
    return named.spec;
  }
}

/** A row that a virtual list has not drawn is about to be scrolled to, which is a part of the action. */
function hasFound({ reports }: QueryResult<unknown>): boolean {
  return Boolean(reports.at(-1)?.matches) || reports.some(({ isVirtual }) => isVirtual);
}

export function stageToPart(part: PartName, label?: string): RouteStage {
  return { stage: { type: 'part', part, label } };
}

/** This stage leads to the control that the `beforeEntry` reader has begun to track. */
export const stageToTracked: RouteStage = { stage: { type: 'tracked' } };
