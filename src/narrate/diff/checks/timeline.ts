// A timeline lists what a scenario does and checks, in the order of a run, whichever keyword, role or hook holds it.
import { setsCondition, type Catalog, type Keyword } from '../../../catalog/catalog.js';
import type { KeywordTraits } from '../../../catalog/traits.js';
import type { Plan, PlanStep } from '../../../plan/plan.js';
import { InputReader, type Inputs, type OriginOf } from './inputs.js';

export interface Entry {
  /** A condition lasts, as a mock does. A memory only reads a value for later. A handler acts whenever its element appears. */
  role: 'action' | 'condition' | 'memory' | 'handler' | 'check';
  step: PlanStep;
  /** A step from the team's own step definitions has no keyword. */
  keyword: Keyword | undefined;
  traits: KeywordTraits;
  inputs: Inputs;
  /** Two entries with the same key do or check the same, however they are worded. */
  key: string;
  position: number;
  /** A stretch is a run of actions and the checks that follow it. */
  stretch: number;
  /** The step is the scenario's own: it comes from no background, hook or role. */
  isOwn: boolean;
  /** The step is part of a clean-up or of an `after` hook. */
  isAtEnd: boolean;
  /** An action is repeated until this check holds. */
  isRepeated: boolean;
  /** These entries have remembered the values that the step uses. */
  sources: Entry[];
}

export interface Timeline {
  plan: Plan;
  catalog: Catalog;
  entries: Entry[];
  /** These are the actions and the conditions. */
  actions: Entry[];
  checks: Entry[];
  /** Two scenarios with the same signature run alike. */
  signature: string;
}

type Surroundings = Pick<Entry, 'isOwn' | 'isAtEnd' | 'isRepeated'>;

export function timelineOf(plan: Plan, catalog: Catalog): Timeline {
  const entries = new TimelineBuilder(catalog).build(plan.steps);
  const lines = entries.map(({ key, step, isRepeated }) =>
    [key, step.soft, step.within, isRepeated].join(),
  );
  return {
    plan,
    catalog,
    entries,
    actions: entries.filter(isActionOrCondition),
    checks: entries.filter(({ role }) => role === 'check'),
    signature: lines.join('\n'),
  };
}

export function isActionOrCondition({ role }: Pick<Entry, 'role'>): boolean {
  return role === 'action' || role === 'condition';
}

/** A step is known by its keyword. One of the team's own is known by its words, without quoted texts and numbers. */
export function wordingOf({ step, inputs }: Entry): string {
  return step.keyword || (inputs.texts.text ?? '').replace(/"[^"]*"|'[^']*'|\d+/g, '');
}

class TimelineBuilder {
  private readonly entries: Entry[] = [];
  private readonly cleanUps: (() => void)[] = [];
  private readonly bySlot = new Map<number, Entry>();
  private stretch = 0;
  private hasChecked = false;
  private isAfterThen = false;

  constructor(private readonly catalog: Catalog) {}

  build(steps: PlanStep[]): Entry[] {
    for (const step of steps)
      this.visit(step, { isOwn: !step.origin, isAtEnd: false, isRepeated: false });
    // Clean-ups run in reverse order.
    while (this.cleanUps.length > 0) this.cleanUps.pop()?.();
    return this.entries;
  }

  private visit(step: PlanStep, around: Surroundings): void {
    const visitAll = (steps: PlanStep[] = [], more: Partial<Surroundings> = {}): void => {
      for (const inner of steps) this.visit(inner, { ...around, ...more });
    };
    if (/^(?:Given|When|Then) /.test(step.written))
      this.isAfterThen = step.written.startsWith('Then');
    if (step.holds === 'whenever') this.add(step, around);
    else if (step.deferred) this.cleanUps.push(() => visitAll(step.steps, { isAtEnd: true }));
    else if (step.holds === 'until') visitAll(step.steps, { isRepeated: true });
    else if (step.steps) visitAll(step.steps);
    else {
      if (step.args.role?.type === 'role') visitAll(step.args.role.signIn, { isOwn: false });
      this.add(step, around);
    }
  }

  private add(step: PlanStep, around: Surroundings): void {
    const keyword = this.catalog.keywords.get(step.keyword);
    const role = this.roleOf(step, keyword);
    if (!role) return;
    const sources: Entry[] = [];
    const originOf: OriginOf = ({ name, slot, isShared }) => {
      const source = isShared ? undefined : this.bySlot.get(slot);
      if (source) sources.push(source);
      return source?.key ?? name;
    };
    const inputs = new InputReader(originOf, this.catalog.config.variables).inputsOf(step);
    const remembers = keyword?.definition.remembers;
    if (remembers?.startsWith('{')) delete inputs.texts[remembers.slice(1, -1)];
    const traits = keyword?.traits ?? {};
    const key = this.keyOf(step, inputs, traits);

    const opensItAgain = traits.opensPage && key === this.entries.at(-1)?.key;
    if (opensItAgain && Object.keys(step.args).length > 0) return;
    if (role === 'check') this.hasChecked = true;
    else if (isActionOrCondition({ role }) && this.hasChecked) {
      this.hasChecked = false;
      this.stretch++;
    }
    const { stretch } = this;
    const position = this.entries.length;
    const entry = { role, step, keyword, traits, inputs, key, position, stretch, sources };
    this.entries.push({ ...entry, ...around, isRepeated: around.isRepeated || repeats(traits) });
    if (step.slot !== undefined) this.bySlot.set(step.slot, this.entries[position]!);
  }

  private keyOf(step: PlanStep, { texts, table, path }: Inputs, traits: KeywordTraits): string {
    const { page } = step.args;
    const checksBudgets = page?.type === 'page' && traits.usesPage === 'checks budgets';
    const given = checksBudgets ? page.budgets.toSorted() : Object.entries(texts).sort();
    const key = JSON.stringify([step.keyword, step.not ?? false, path, given, table]);
    if (step.slot === undefined) return key;
    // A second reading of the same thing is another value.
    const earlier = this.entries.filter((each) => each.key.startsWith(key));
    return `${key}${earlier.length}`;
  }

  /** A step that bears on no verdict, such as a screenshot, has no role. */
  private roleOf(step: PlanStep, keyword: Keyword | undefined): Entry['role'] | undefined {
    // Of a team's own step, only its place is known.
    if (step.idle === 'host') return this.isAfterThen ? 'check' : 'action';
    if (step.holds === 'whenever') return 'handler';
    if (step.idle || !keyword?.hasCode) return undefined;
    if (keyword.isAssertion) return 'check';
    if (keyword.traits.onlyWaits) return undefined;
    if (!keyword.at && step.slot !== undefined) return 'memory';
    const lasts = setsCondition(keyword) || keyword.traits.changesSurroundings;
    return lasts || step.args.role?.type === 'role' ? 'condition' : 'action';
  }
}

function repeats({ asks }: KeywordTraits): boolean {
  return asks?.repeatsAction ?? false;
}

/** A check is circular if it compares a thing with what was remembered of it, and nothing was done in between. */
export function isCircular(check: Entry, { actions }: Timeline): boolean {
  if (check.step.not) return false;
  const readers = check.traits.comparesArguments ? check.sources : [...check.sources, check];
  const areAlike = (first: Entry, second: Entry): boolean => {
    if (first === second) return true;
    const [start = 0, end = 0] = [first.position, second.position].sort((a, b) => a - b);
    const path = first.inputs.path.join();
    const isUndisturbed = !actions.some(({ position }) => position > start && position < end);
    return path !== '' && path === second.inputs.path.join() && isUndisturbed;
  };
  return readers.some((first, index) =>
    readers.slice(index + 1).some((second) => areAlike(first, second)),
  );
}
