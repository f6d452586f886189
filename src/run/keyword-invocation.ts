import path from 'node:path';
import type { Expect, Locator } from '@playwright/test';
import { nameKey, suggest } from '../base/names.js';
import type { Element, ElementSpec, Keyword } from '../catalog/catalog.js';
import type { ElementFacts, PageArgument, RoleArgument, StepContext } from '../catalog/context.js';
import { hasRows } from '../catalog/kinds.js';
import { diagnose } from '../page/diagnose.js';
import { find } from '../page/find.js';
import { guardChain, refuseDoubtfulAbsence, requireState } from '../page/guards.js';
import { locate, type LocateContext, type Located } from '../page/locate.js';
import { isNumber } from '../plan/bind/arguments.js';
import {
  isText,
  type Argument,
  type ElementArgument,
  type PlanStep,
  type RoleReference,
} from '../plan/plan.js';
import type { BrowserState } from './browser-state.js';
import type { AttemptContext } from './host.js';
import { awaitVerdict } from './judging.js';

export interface InvocationContext extends AttemptContext {
  browser: BrowserState;
  signIn(role: RoleReference): Promise<void>;
}

/** Calls one keyword's code, with its arguments made real. */
export class KeywordInvocation {
  private readonly located = new Map<Locator, { argument: ElementArgument; chain: Located[] }>();
  private readonly timeout: number;
  private readonly expect: Expect;

  constructor(
    private readonly step: PlanStep,
    private readonly keyword: Keyword,
    private readonly attempt: InvocationContext,
  ) {
    this.timeout = step.within ?? attempt.run.settings.expectTimeout;
    this.expect = step.within
      ? attempt.host.expect.configure({ timeout: step.within })
      : attempt.host.expect;
  }

  async prepare(): Promise<void> {
    await this.keyword.definition.prepare?.(this.context(), await this.arguments());
  }

  /** `beforeAction` is handed the step's element once that is found. */
  async run(beforeAction?: (element: Locator | undefined) => Promise<void>): Promise<unknown> {
    const { step, keyword, timeout } = this;
    const { ready } = step;
    const checksAbsence = step.not ?? keyword.definition.absence ?? false;
    if (ready)
      await requireState(
        this.findSpec(ready),
        'visible',
        timeout,
        `The page is not ready: its "${ready.name}" is not visible.`,
      );
    const args = await this.arguments();
    for (const { chain } of this.located.values())
      await guardChain(chain, checksAbsence, timeout, this.attempt.reporter.elementName);
    await beforeAction?.(this.element);
    const result = await this.call(args);
    for (const { chain } of checksAbsence ? this.located.values() : []) {
      // That a list is not disabled, or lacks some text, does not depend on its rows.
      const last = chain.at(-1)!;
      if (last.segment.type === 'row' || keyword.definition.absence)
        await refuseDoubtfulAbsence(last, this.locateContext());
    }
    return result;
  }

  private async call(args: object): Promise<unknown> {
    const { definition } = this.keyword;
    const context = this.context();
    const { observe, judge } = definition;
    if (!observe || !judge) return definition.run?.(context, args);
    const question = {
      observe: () => observe(context, args),
      judge: (seen: unknown) => judge(seen, args, context),
    };
    return awaitVerdict(question, context.not, this.timeout);
  }

  get element(): Locator | undefined {
    return [...this.located.keys()][0];
  }

  async diagnose(): Promise<string | undefined> {
    for (const { chain } of this.located.values()) {
      const found = await diagnose(
        chain,
        this.locateContext(),
        this.attempt.reporter.elementName,
        !this.keyword.definition.absence,
      );
      if (found) return found;
    }
    return undefined;
  }

  private locateContext(): LocateContext {
    const { browser, catalog, resolver, host } = this.attempt;
    return {
      page: browser.page,
      kinds: catalog.kinds,
      text: (value) => resolver.text(value),
      timeout: this.timeout,
      testIdAttribute: host.testIdAttribute,
    };
  }

  private findSpec(spec: ElementSpec, value?: string): Locator {
    return find(
      this.attempt.browser.page,
      spec.locator,
      this.attempt.catalog.kinds.get(spec.kind),
      value,
    );
  }

  private async arguments(): Promise<object> {
    const entries: [string, unknown][] = [];
    for (const [name, argument] of Object.entries(this.step.args))
      entries.push([name, await this.argument(argument)]);
    return Object.fromEntries(entries);
  }

  private async argument(argument: Argument): Promise<unknown> {
    const { resolver, browser, catalog } = this.attempt;
    if (argument.type === 'element') {
      const chain = await locate(argument.segments, this.locateContext());
      this.located.set(chain.at(-1)!.locator, { argument, chain });
      return chain.at(-1)!.locator;
    }
    if (argument.type === 'role')
      return {
        name: argument.name,
        signIn: () => this.attempt.signIn(argument),
      } satisfies RoleArgument;
    if (!isText(argument)) {
      const { name, path: pagePath, ready, budgets } = argument;
      return {
        name,
        budgets,
        url: pagePath && browser.url(resolver.text(pagePath)),
        ready: ready && browser.hasPage ? this.findSpec(ready) : undefined,
      } satisfies PageArgument;
    }
    if (argument.type === 'record') return resolver.any(argument.value);
    const text = resolver.text(argument.value);
    if (argument.type === 'file') return path.resolve(catalog.root, text);
    if (argument.type === 'number' && !isNumber(text))
      throw new Error(`"${text}" is not a number.`);
    return argument.type === 'number' ? Number(text) : text;
  }

  private about(element: Locator): ElementFacts {
    const found = this.located.get(element);
    if (!found) throw new Error('about() takes one of the elements that the step was given.');
    const { kinds } = this.attempt.catalog;
    const { rows, document } = found.chain.at(-1)!;
    return {
      is: (kind) => kinds.get(found.argument.kind)?.is.has(kind) ?? false,
      container: found.chain
        .slice(0, -1)
        .findLast(
          ({ segment, spec }) => segment.type === 'element' && hasRows(kinds.get(spec.kind)),
        )?.locator,
      document,
      rows: () => rows.all(),
      columns: () => rows.columns.names(),
      texts: () => rows.texts(),
      rowNames: () => rows.names(this.timeout),
      again: async () =>
        (await locate(found.argument.segments, this.locateContext())).at(-1)!.locator,
    };
  }

  private pageElements(): Element[] {
    const { pages } = this.attempt.catalog;
    const near = [this.step.ownPage, this.step.page].flatMap(
      (name) => pages.get(nameKey(name ?? '')) ?? [],
    );
    return [
      ...new Set(
        [...near, ...[...pages.values()].filter((page) => !page.path)].flatMap(({ elements }) => [
          ...elements.values(),
        ]),
      ),
    ];
  }

  private allElements(elements: Element[], parent?: Locator): ReturnType<StepContext['elements']> {
    const { browser, catalog } = this.attempt;
    return elements
      .filter(({ needsFor }) => !needsFor)
      .flatMap(({ spec, mask, elements: inner }) => {
        const kind = catalog.kinds.get(spec.kind);
        const locator = find(parent ?? browser.page, spec.locator, kind);
        return [
          ...(kind?.is.has('frame') ? [] : this.allElements([...inner.values()], locator)),
          { name: spec.name, locator, mask },
        ];
      });
  }

  private context(): StepContext<string> {
    const { step } = this;
    const { browser, host, resolver } = this.attempt;
    return {
      get page() {
        return browser.page;
      },
      expect: this.expect,
      not: step.not ?? false,
      timeout: this.timeout,
      within: step.within,
      table: step.table?.map((row) => row.map(({ value }) => resolver.text(value))),
      docString: step.docString && resolver.text(step.docString.value),
      fixtures: host.fixtures,
      scenario: browser,
      element: (name, options) => {
        const elements = this.pageElements();
        const element = elements.find(({ spec }) => nameKey(spec.name) === nameKey(name));
        if (!element)
          throw new Error(
            `There is no element "${name}" here.${suggest(
              name,
              elements.map(({ spec }) => spec.name),
            )}`,
          );
        return this.findSpec(element.spec, options?.for);
      },
      elements: () => this.allElements(this.pageElements()),
      about: (element) => this.about(element),
      note: (text) => this.attempt.reporter.note(step, text),
      attach: host.attach,
    };
  }
}
