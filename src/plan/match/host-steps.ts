import { lazy } from '../../base/library.js';
import { messageOf, UsageError } from '../../base/problem.js';
import { place } from '../../base/range.js';
import type { Catalog } from '../../catalog/catalog.js';
import type { TeamStep, TeamSteps } from '../../catalog/team-steps.js';

const expressions = lazy<typeof import('@cucumber/cucumber-expressions')>(
  '@cucumber/cucumber-expressions',
);

const regExpLiteral = /^\/(.*)\/([a-z]*)$/;
/** With these flags, a pattern would go on from where it last matched. */
const statefulFlags = /[gy]/g;
const cacheSize = 20_000;

/** Host steps are those that the team defines in playwright-bdd or cucumber-js, and that the host runs itself. */
export class HostSteps {
  private readonly patterns: { regExp: RegExp; step: TeamStep }[] = [];
  private readonly cache = new Map<string, TeamStep | undefined>();

  constructor({ config, teamSteps }: Catalog) {
    const listed = (config.hostSteps ?? []).map((source): TeamStep => {
      const [, pattern, flags] = regExpLiteral.exec(source) ?? [];
      return pattern === undefined ? { pattern: source } : { pattern, flags };
    });
    this.add({ ...teamSteps, steps: [...teamSteps.steps, ...listed] });
  }

  add({ steps, parameterTypes }: Omit<TeamSteps, 'files'>): void {
    if (steps.length === 0) return;
    this.cache.clear();
    const { CucumberExpression, ParameterType, ParameterTypeRegistry } = expressions();
    const registry = new ParameterTypeRegistry();
    for (const [name, sources] of Object.entries(parameterTypes))
      if (!registry.lookupByTypeName(name))
        registry.defineParameterType(new ParameterType(name, sources, null, String, false));

    // A parameter type that is unknown here matches anything.
    const general = (pattern: string): string =>
      pattern.replace(/(?<!\\)\{(\w+)\}/g, (slot, name: string) =>
        registry.lookupByTypeName(name) ? slot : '{}',
      );
    for (const step of steps) {
      const { pattern, flags, at } = step;
      try {
        const regExp =
          flags === undefined
            ? new CucumberExpression(general(pattern), registry).regexp
            : new RegExp(pattern, flags.replace(statefulFlags, ''));
        this.patterns.push({ regExp, step });
      } catch (error) {
        throw new UsageError(
          `"${pattern}" ${at ? `at ${place(at)}` : 'in hostSteps'} is not a step expression.\n${messageOf(error)}`,
        );
      }
    }
  }

  find(text: string): TeamStep | undefined {
    if (this.patterns.length === 0) return undefined;
    if (this.cache.size >= cacheSize) this.cache.clear();
    if (!this.cache.has(text))
      this.cache.set(text, this.patterns.find(({ regExp }) => regExp.test(text))?.step);
    return this.cache.get(text);
  }
}
