import { emptyRecord } from '../../base/collections.js';
import { count, limits } from '../../base/limits.js';
import { nameKey, nearest, suggest } from '../../base/names.js';
import { ProblemError, Problems } from '../../base/problem.js';
import { standIn, type Range } from '../../base/range.js';
import type { Keyword, Page } from '../../catalog/catalog.js';
import { fillPlaceholders } from '../../source/outline.js';
import type { Step } from '../../source/scenario.js';
import type { HostSteps } from '../match/host-steps.js';
import { placeOf, rawText, type Match, type RawText } from '../match/match.js';
import { negated } from '../match/negation.js';
import { pick, type Chooser, type StepReader } from '../match/step-reader.js';
import type { Argument, PlanStep, RoleReference, TextArgument } from '../plan.js';
import { placeIn, type Binding, type Scope } from '../scope.js';
import { bindText } from '../values/bind-text.js';
import { requireKnown } from '../values/expressions.js';
import { bindArgument, bindWithin, takesItsElement } from './arguments.js';
import { bindAttachments, fieldsOf } from './attachments.js';
import { noteColumnsOf } from './columns.js';
import { applyEffects } from './effects.js';
import { chooseKeyword, findPage } from './lookup.js';
import { fillPath } from './page-path.js';
import { recover, report, stemsFromBrokenFile } from './recovery.js';

/** Each keyword of a step maps to the page through which it was found. */
type OwnPages = Map<Keyword, Page>;

/** A StepBinder binds the steps of one scenario, and expands composite keywords as it goes. */
export class StepBinder {
  constructor(
    private readonly reader: StepReader,
    private readonly binding: Binding,
    private readonly hostSteps: HostSteps | undefined,
    private readonly reached: Set<Keyword>,
  ) {}

  bind(step: Step, scope: Scope): PlanStep {
    const { binding } = this;
    if (++binding.counts.steps > limits.expandedSteps) {
      throw new TooManySteps(
        'limit',
        scope.callers.at(-1)?.at ?? step.at,
        `This scenario expands to more than ${count(limits.expandedSteps)} steps. Split it.`,
      );
    }
    if (this.isForHost(step, scope)) {
      binding.pageUnknown = !binding.page;
      return idleStep(step, scope, 'host');
    }
    let match: Match | undefined;
    try {
      const pages: OwnPages = new Map();
      match = this.reader.read(
        step,
        scope.example,
        this.chooser(step, scope, pages),
        scope.keyword,
      );
      const [caller] = scope.callers;
      if (scope.isNegated && caller) match = negated(match, caller);
      return this.bindMatch(match, step, scope, pages);
    } catch (error) {
      if (error instanceof TooManySteps) throw error;
      if (!stemsFromBrokenFile(error, step, binding.catalog)) report(error, step, scope, binding);
      recover(step, match, binding);
      return idleStep(step, scope, 'draft');
    }
  }

  private isForHost({ text, at }: Step, scope: Scope): boolean {
    const isOutermost = scope.callers.length === 0;
    const teamStep = isOutermost && this.hostSteps?.find(fillPlaceholders(text, scope.example));
    if (!teamStep) return false;
    // A host reads only Gherkin. In YAML and in the config, a step that also matches one of our keywords stays ours.
    const mayBeOurs = scope.isHook ?? !/\.feature(?:\.md)?$/i.test(at.file);
    return !(mayBeOurs && teamStep.host && this.reader.matchText(text).length > 0);
  }

  /** The step is bound on a copy of the binding, so that the trial leaves the binding unchanged. */
  private wouldBind(step: Step, scope: Scope): boolean {
    const { binding } = this;
    const trial = {
      ...binding,
      onName: undefined,
      problems: new Problems(),
      variables: new Map(binding.variables),
      counts: { ...binding.counts },
      needs: structuredClone(binding.needs),
    };
    new StepBinder(this.reader, trial, undefined, new Set()).bind(step, scope);
    return trial.problems.list().length === 0;
  }

  private chooser(step: Step, scope: Scope, pages: OwnPages): Chooser {
    const { at } = step;
    return {
      binds: (text) => this.wouldBind({ ...step, text }, scope),
      fits: (read) => takesItsElement(read, at, scope, this.binding),
      choose: (candidates) => {
        const { keyword, page } = chooseKeyword(candidates, at, scope, this.binding);
        if (page) pages.set(keyword, page);
        return keyword;
      },
    };
  }

  private bindMatch(match: Match, source: Step, scope: Scope, pages: OwnPages): PlanStep {
    const { binding } = this;
    const { keyword } = match;
    const { at } = source;
    const ownPage = pages.get(keyword);
    const step: PlanStep = {
      keyword: keyword.id,
      at,
      written: source.keyword + source.text,
      phrase: match.phrase,
      args: emptyRecord(),
      page: binding.page?.name,
    };
    if (keyword.at)
      binding.onName?.({ type: 'keyword', name: keyword.id, at, definedAt: keyword.at, scope });
    if (ownPage) step.ownPage = ownPage.name;
    if (match.not) step.not = true;
    if (keyword.isAssertion && (match.soft ?? scope.soft)) step.soft = true;
    if (keyword.isAssertion) step.within = bindWithin(match, at, scope, binding) ?? scope.within;

    // Every argument is tried, so that one step can show two mistakes.
    let failure: unknown;
    for (const name in match.args) {
      const type = keyword.parameters.get(name)?.type;
      const raw = match.args[name];
      try {
        // An array holds the matches of an inner step, as in "afterwards, …".
        if (Array.isArray(raw)) {
          if (failure) break;
          return this.nest(step, keyword, raw, source, scope, pages);
        }
        step.args[name] =
          type === 'role'
            ? this.bindRole(rawText(match, name), at, scope)
            : bindArgument(name, match, at, scope, binding);
      } catch (error) {
        if (failure) report(failure, source, scope, binding);
        failure = error;
        // The author chose the wrong step, so mistakes in its other arguments do not matter.
        if (error instanceof ProblemError && error.problem.code === 'wrong-kind') break;
      }
    }
    if (failure) throw failure;

    const { definition } = keyword;
    const hasAttachment = source.table ?? source.docString;
    const takesAttachment = definition.table ?? definition.docString;
    if (hasAttachment ?? takesAttachment)
      Object.assign(step, bindAttachments(source, keyword, scope, binding));
    if (binding.onName) noteColumnsOf(step, match, source, scope, binding);
    const { page } = step.args;
    if (page?.type === 'page' && definition.leadsTo === '{page}')
      fillPath(page, findPage(page.name, at, binding.catalog), step, keyword);
    if (keyword.steps) step.steps = this.expand(keyword, step, source, scope, ownPage);
    applyEffects(keyword, step, binding);
    return step;
  }

  /**
   * A step that holds another runs it at the end, whenever something appears, or as the check that
   * ends a repetition.
   */
  private nest(
    step: PlanStep,
    keyword: Keyword,
    matches: Match[],
    source: Step,
    scope: Scope,
    pages: OwnPages,
  ): PlanStep {
    const { runsInnerStep: holds = 'at the end' } = keyword.traits;
    if (holds === 'at the end') return this.defer(step, matches, source, scope, pages);
    const before = placeIn(this.binding);
    const match = pick(matches, this.chooser(source, scope, pages));
    if (holds === 'until' && !match.keyword.isAssertion)
      throw new ProblemError(
        'invalid-argument',
        step.at,
        'After "until" comes a check, such as: "Status" should have text "Done".',
      );
    const inner = this.bindMatch(match, source, scope, pages);
    this.binding.needs.browser = true;
    if (holds === 'whenever')
      Object.assign(this.binding, { ...before, started: this.binding.started });
    return { ...step, holds, steps: [inner] };
  }

  private defer(
    step: PlanStep,
    matches: Match[],
    source: Step,
    scope: Scope,
    pages: OwnPages,
  ): PlanStep {
    if (scope.callers.some(({ role }) => role))
      throw new ProblemError(
        'misplaced-step',
        step.at,
        "A role's sign-in serves the whole run, so it cannot clean up afterwards. Move this to a scenario or a hook.",
      );
    const before = placeIn(this.binding);
    const match = pick(matches, this.chooser(source, scope, pages));
    const inner = this.bindMatch(match, source, scope, pages);
    // The inner step runs at the end, so the steps after it must not see its effects.
    Object.assign(this.binding, before);
    return { ...step, deferred: true, steps: [inner] };
  }

  private expand(
    keyword: Keyword,
    step: PlanStep,
    source: Step,
    outer: Scope,
    ownPage: Page | undefined,
  ): PlanStep[] {
    refuseRecursion(keyword, step.at, outer);
    if (outer.callers.length >= limits.keywordDepth)
      throw new ProblemError(
        'limit',
        step.at,
        `Keywords are nested more than ${limits.keywordDepth} deep here.`,
      );
    this.reached.add(keyword);
    const body = keyword.steps ?? [];
    const given = Object.entries(step.args).map(([name, argument]): [string, Argument] => [
      nameKey(name),
      argument,
    ]);
    const bindBody = (at: Range, more: [string, Argument][]): PlanStep[] => {
      const scope: Scope = {
        parameters: new Map([...given, ...more]),
        ownPage: keyword.at ? ownPage : undefined,
        callers: [{ keyword, at, example: outer.example }, ...outer.callers],
        soft: step.soft ?? outer.soft,
        within: step.within ?? outer.within,
        isNegated: step.not,
      };
      // A built-in's steps are in no file, so they take the range of their caller.
      return body.map((inner) =>
        this.bind(keyword.at ? inner : { ...inner, at: standIn(at) }, scope),
      );
    };
    if (!keyword.definition.eachField) return bindBody(step.at, []);
    const width = body.some(({ text }) => text.includes('${value}')) ? 2 : 1;
    return fieldsOf(step, source, width).flatMap(({ name, value, at }) =>
      bindBody(at, [
        ['field', name],
        ['value', value],
      ]),
    );
  }

  private bindRole(raw: RawText, step: Range, scope: Scope): RoleReference {
    const { binding } = this;
    const at = placeOf(raw, step);
    const name = requireKnown(bindText(raw, at, scope, binding), 'a role', at);
    const { roles } = binding.catalog.config;
    const role = roles.get(nameKey(name));
    if (!role) {
      const names = [...roles.values()].map((known) => known.name);
      const hint = suggest(name, names);
      throw new ProblemError(
        'unknown-role',
        at,
        `There is no role "${name}".${hint || ' Add it under "roles:" in the config.'}`,
        { suggestion: nearest(name, names) },
      );
    }
    if (scope.callers.some((caller) => caller.role))
      throw new ProblemError(
        'recursive-keyword',
        at,
        'The steps that sign a role in cannot themselves use a role.',
      );
    // Signing in happens apart from the scenario, on a page of its own.
    const before = placeIn(binding);
    const { variables, mocksOff, unlisted } = binding;
    Object.assign(binding, {
      page: undefined,
      pageUnknown: false,
      variables: new Map(binding.sharedVariables),
      unlisted: [],
    });
    const signIn = role.signIn.map((inner) =>
      this.bind(inner, { callers: [{ role: role.name, at: step }] }),
    );
    Object.assign(binding, { ...before, variables, mocksOff, unlisted });
    return { type: 'role', name: role.name, at, signIn, maxAge: role.maxAge };
  }
}

/** This error ends the binding of the whole scenario, whereas other problems end only one step's. */
class TooManySteps extends ProblemError {}

function refuseRecursion(keyword: Keyword, at: Range, { callers }: Scope): void {
  const earlierCall = callers.findIndex((caller) => caller.keyword === keyword);
  if (earlierCall < 0) return;
  const loop = [...callers.slice(0, earlierCall + 1).toReversed(), { keyword }];
  const phrases = loop.flatMap((caller) => caller.keyword?.phrases[0]?.text ?? []);
  // The subject is the same wherever the loop is entered, so that it identifies the loop.
  const subject = [...new Set(phrases)].sort().join();
  throw new ProblemError(
    'recursive-keyword',
    at,
    `This keyword calls itself and would never end: ${phrases.join(' → ')}`,
    { subject },
  );
}

function idleStep(
  { keyword, text, at, table, docString }: Step,
  { example }: Scope,
  idle: PlanStep['idle'],
): PlanStep {
  const asText = (written: string): TextArgument => ({
    type: 'text',
    value: [fillPlaceholders(written, example)],
  });
  return {
    keyword: '',
    at,
    written: keyword + text,
    phrase: 0,
    args: { text: asText(text) },
    idle,
    table: table?.map((row) => row.map((cell) => asText(cell.text))),
    docString: docString && asText(docString.content),
  };
}
