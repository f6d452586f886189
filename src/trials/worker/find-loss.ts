// After a step has failed, this file works out what it has lost, and asks the page what that may have become.
import { isDeepStrictEqual } from 'node:util';
import { flow } from '../../author/page-file.js';
import { askAbout } from '../../author/screen.js';
import { vocabularyOf } from '../../author/vocabulary.js';
import { nameKey } from '../../base/names.js';
import { quoted } from '../../base/text.js';
import { traitsOf, type Catalog, type ElementSpec } from '../../catalog/catalog.js';
import type { Labels } from '../../catalog/labels.js';
import { drawnRowsOf } from '../../page/controls/rows.js';
import { diagnose } from '../../page/diagnose.js';
import type { Target } from '../../page/target.js';
import type { ElementFault } from '../../page/unknown.js';
import { isText, type PlanStep, type Segment, type Value } from '../../plan/plan.js';
import type { Attempt } from '../../run/attempt.js';
import { missingColumnOf } from '../../run/evidence/element-clue.js';
import { maskedAddress } from '../../run/evidence/masking.js';
import type { FailedStep } from '../../run/host.js';
import type { RunWorker } from '../../run/worker.js';
import type { Vocabulary } from '../../shared/authoring-protocol.js';
import type { Candidate, Loss, Named } from '../loss.js';
import { segmentsOf, specsOf } from '../steps.js';
import { columnCandidates, elementCandidates } from './candidates.js';
import { Surroundings, withForValue } from './surroundings.js';

export interface LossSetting {
  worker: RunWorker;
  attempt: Attempt;
  named: Named;
  labels: Labels | undefined;
  testIdAttribute: string;
}

type Found = Pick<Loss, 'part' | 'column' | 'candidates'> &
  Partial<Pick<Loss, 'remarks' | 'movedOutOf'>>;

/** The result is undefined where no edit of a name could help, as with a wrong value or a missing row. */
export async function findLoss(
  failed: FailedStep,
  setting: LossSetting,
): Promise<Loss | undefined> {
  const { step, clues } = failed;
  const { catalog } = setting.worker.project;
  const ofColumn = missingColumnOf(step, { catalog, resolver: setting.attempt.resolver });
  const fault =
    (await faultOfRows(failed)) ?? failed.fault ?? ofColumn ?? (await faultOfReady(failed));
  const lastNamed = fault?.segments.findLastIndex(({ type }) => type === 'element') ?? -1;
  const segment = fault?.segments[lastNamed];
  if (!fault || segment?.type !== 'element') return undefined;

  const isSame = ({ at, name }: ElementSpec): boolean =>
    at === segment.spec.at && name === segment.spec.name;
  const position = specsOf(step).findIndex(isSame);
  const finder = new LossFinder(failed, setting, fault.segments.slice(0, lastNamed + 1));
  const found = position < 0 ? undefined : await finder.find(fault);
  if (!found) return undefined;

  const { masker } = setting.worker;
  const { origin, path } = maskedAddress(finder.address, (text) => masker.mask(text));
  const incidents = clues.incidents.filter(({ isSymptom, isEarlier }) => !isSymptom && !isEarlier);
  const remarks = [...(found.remarks ?? []), ...incidents.slice(0, 2).map(({ text }) => text)];
  const { isElsewhere, isOnOtherPage } = finder.surroundings;
  // Where the app has not led to the element's page, most things have nothing to do with it.
  const isLedAway = isElsewhere || incidents.some(({ type }) => type === 'address');
  // A page may show a secret, which must not be written into a file.
  const isPublic = (candidate: Candidate): boolean =>
    isDeepStrictEqual(masker.maskData(candidate), candidate);
  const candidates = found.candidates
    .filter(isPublic)
    .filter(({ isAlike }) => !isOnOtherPage && (isAlike || !isLedAway));
  return {
    ...found,
    candidates,
    position,
    address: origin + path,
    isElsewhere,
    labelsFile: isLabelled(specsOf(step)[position]!, segment.spec, found, setting)
      ? setting.labels?.file
      : undefined,
    remarks,
  };
}

/** `sought` is the spec as the step has looked for it, with its labels. */
function isLabelled(
  own: ElementSpec,
  sought: ElementSpec,
  { column }: Found,
  { labels, named }: LossSetting,
): boolean {
  if (column === undefined) return !isDeepStrictEqual(own.locator, sought.locator);
  const columns = [
    ...(named.columns[nameKey(own.name)] ?? []),
    typeof own.key === 'string' ? own.key : '',
  ];
  return columns.some((each) => labels?.labelFor(each) === column);
}

/** A `row:` that no longer fits makes a list seem empty, so the step has only seen a wrong count or missed its row. */
async function faultOfRows({ step, targetAt }: FailedStep): Promise<ElementFault | undefined> {
  const all = segmentsOf(step);
  const segments = all.slice(
    0,
    all.findIndex((each) => each.type === 'element' && each.spec.row) + 1,
  );
  if (segments.length === 0) return undefined;
  const list = targetAt(segments);
  const { matches } = await list.presence().catch(() => ({ matches: 0 }));
  const hasNoRows = matches === 1 && (await drawnRowsOf(list).count()) === 0;
  return hasNoRows
    ? { segments, problem: 'misread', obstacle: { type: 'otherRows' }, summary: '' }
    : undefined;
}

/** A check of the page fails without its `ready` element, which the step does not name. */
async function faultOfReady({ step, targetAt }: FailedStep): Promise<ElementFault | undefined> {
  const { page } = step.args;
  if (page?.type !== 'page' || !page.ready) return undefined;
  return (await diagnose(targetAt([{ type: 'element', spec: page.ready }]), false))?.fault;
}

class LossFinder {
  private readonly catalog: Catalog;
  private readonly target: Target;
  readonly surroundings: Surroundings;
  private readonly vocabulary: Vocabulary;

  /** `path` ends at the lost element, or at the list or table that has lost a part. */
  constructor(
    private readonly failed: FailedStep,
    private readonly setting: LossSetting,
    path: Segment[],
  ) {
    const { worker, attempt, named, labels, testIdAttribute } = setting;
    const { catalog } = worker.project;
    const url = (each: string): string => attempt.runner.browser.url(each);
    this.catalog = catalog;
    this.target = failed.targetAt(path);
    this.surroundings = new Surroundings(failed.step, this.address, {
      catalog,
      named,
      labels,
      url,
    });
    this.vocabulary = { ...vocabularyOf({ catalog, url, testIdAttribute }), pages: [] };
  }

  get address(): string {
    return this.target.page.url();
  }

  async find({ segments, problem, column, obstacle }: ElementFault): Promise<Found | undefined> {
    const { target } = this;
    if (column !== undefined) return this.column(column);
    if (obstacle?.type === 'inOtherColumn') return this.key(obstacle.column);
    if (obstacle?.type === 'noKeys') return this.keyElement();
    if (obstacle?.type === 'otherRows') return this.rows();
    const isAboutRows = segments.length > target.segments.length || obstacle?.type === 'unsureRow';
    if (isAboutRows) return undefined;

    const segment = target.segments.at(-1);
    const value = segment?.type === 'element' && segment.for ? this.text(segment.for) : undefined;
    const parent = target.segments.length > 1 ? target.upTo(target.segments.length - 2) : undefined;
    const found = await this.element(target.spec, parent, problem === 'several');
    if (value === undefined) return { part: 'element', ...found };
    // Where the step gives all of the words, they are data.
    if (Object.values(target.spec.locator).join() === '${for}' && !target.spec.locator.testId)
      return undefined;
    const candidates = found.candidates.flatMap((each) => withForValue(each, value) ?? []);
    return { part: 'element', ...found, candidates };
  }

  private async element(
    spec: ElementSpec,
    parent: Target | undefined,
    hasTwins = false,
  ): Promise<Omit<Found, 'part'>> {
    const { target, surroundings } = this;
    await (parent?.is('frame') || !parent ? target : parent).look('nothing');
    const scope = parent && !parent.is('frame') ? parent.locator().first() : target.document();
    const isInRow = parent?.is('row') ?? false;
    const lost = { ...surroundings.describe(spec), isInRow, hasTwins, texts: this.expectedTexts() };
    const things = await askAbout(scope, 'lookalikes', this.vocabulary, lost);
    const found = elementCandidates(things, surroundings.likenessTo(spec));
    if (!parent || isInRow || parent.is('frame') || found.candidates.some(({ isAlike }) => isAlike))
      return found;

    const inPage = await askAbout(parent.document(), 'lookalikes', this.vocabulary, lost);
    const hasMoved = inPage.some(
      ({ isNamed, definition }) => !isNamed && isDeepStrictEqual(definition.locator, spec.locator),
    );
    return hasMoved ? { candidates: [], movedOutOf: parent.spec.name } : found;
  }

  private async keyElement(): Promise<Found | undefined> {
    const { key } = this.target.spec;
    if (typeof key !== 'object') return undefined;
    const [name] = this.rowNames();
    const row = this.target.inside(
      name ? { type: 'rowContaining', value: [name] } : { type: 'firstRow' },
    );
    return { part: 'key element', ...(await this.element(key, row)) };
  }

  private key(column: string): Found {
    const candidate = { label: quoted(column), words: column, likeness: 0, isAlike: false };
    return { part: 'key', candidates: [candidate] };
  }

  private async column(column: string): Promise<Found> {
    const { name, key } = this.target.spec;
    const used = [
      ...(this.setting.named.columns[nameKey(name)] ?? []),
      typeof key === 'string' ? key : '',
    ];
    const isFree = (each: string): boolean =>
      !used.some((other) => nameKey(other) === nameKey(each));
    const columns = (await this.ask('columns')).filter((each) => isFree(each.name));
    const isKey = typeof key === 'string' && nameKey(key) === nameKey(column);
    const texts = [...(isKey ? this.rowNames() : []), ...this.textsInColumn(column)];
    return { part: 'column', column, candidates: columnCandidates(columns, column, texts) };
  }

  /** A list in which nothing repeats is simply empty. */
  private async rows(): Promise<Found | undefined> {
    const { kind } = this.target.spec;
    const candidates = (await this.ask('rowLocators')).map((locator) => ({
      label: flow(locator),
      definition: { kind, ...locator },
      likeness: 0,
      isAlike: true,
    }));
    return candidates.length > 0 ? { part: 'rows', candidates } : undefined;
  }

  private async ask<Name extends 'columns' | 'rowLocators'>(
    question: Name,
  ): ReturnType<typeof askAbout<Name>> {
    await this.target.look('nothing');
    return askAbout(this.target.locator().first(), question, this.vocabulary);
  }

  private rowNames(): string[] {
    const { step } = this.failed;
    const inSegments = segmentsOf(step).flatMap((each) =>
      each.type === 'row' || each.type === 'rowContaining' ? this.text(each.value) : [],
    );
    const inList = this.target.is('table') ? [] : this.tableOf(step).flat();
    return [...inSegments, ...inList];
  }

  private textsInColumn(column: string): string[] {
    const { step } = this.failed;
    const [header = [], ...rows] = this.tableOf(step);
    const index = header.findIndex((name) => nameKey(name) === nameKey(column));
    const isOwn = segmentsOf(step).some(
      (each) => each.type === 'cell' && this.text(each.value) === column,
    );
    const { value } = step.args;
    const given = (isOwn || step.args.column) && isText(value) ? [this.text(value.value)] : [];
    return [...rows.flatMap((row) => row[index] ?? []), ...given];
  }

  /** What a step types is not yet on the page. */
  private expectedTexts(): string[] {
    const { step } = this.failed;
    const { value } = step.args;
    const isShown = traitsOf(step, this.catalog).shownWords?.value && !step.not && isText(value);
    const all = [
      ...(isShown ? [this.text(value.value)] : []),
      ...this.rowNames(),
      ...this.tableOf(step).flat(),
    ];
    return [...new Set(all)].filter(Boolean);
  }

  private tableOf({ table = [] }: PlanStep): string[][] {
    return table.map((row) => row.map(({ value }) => this.text(value)));
  }

  private text(value: Value): string {
    return this.setting.attempt.resolver.text(value);
  }
}
