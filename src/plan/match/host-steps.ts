import type { Config } from '../../catalog/config.js';
import { lazy } from '../../base/library.js';
import { messageOf, UsageError } from '../../base/problem.js';

const expressions = lazy<typeof import('@cucumber/cucumber-expressions')>(
  '@cucumber/cucumber-expressions',
);

const regExpLiteral = /^\/(.*)\/([a-z]*)$/;
/** With these, a pattern would go on from where it last matched. */
const statefulFlags = /[gy]/g;

/** Tells the steps that playwright-bdd or cucumber-js defines itself. */
export function hostStepMatcher({
  hostSteps = [],
}: Config): ((text: string) => boolean) | undefined {
  if (hostSteps.length === 0) return undefined;
  const { CucumberExpression, ParameterTypeRegistry } = expressions();
  const registry = new ParameterTypeRegistry();
  const patterns = hostSteps.map((source) => {
    try {
      const [, pattern, flags] = regExpLiteral.exec(source) ?? [];
      if (pattern !== undefined) return new RegExp(pattern, flags?.replace(statefulFlags, ''));
      // The host's own parameter types are unknown here, so they match anything.
      const general = source.replace(/\{(\w+)\}/g, (slot, name: string) =>
        registry.lookupByTypeName(name) ? slot : '{}',
      );
      return new CucumberExpression(general, registry).regexp;
    } catch (error) {
      throw new UsageError(
        `"${source}" in hostSteps is not a step expression.\n${messageOf(error)}`,
      );
    }
  });
  return (text) => patterns.some((pattern) => pattern.test(text));
}
