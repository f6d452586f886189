// Our steps and hooks are registered after all of the team's, whatever the order of their files.
import type { TeamStep, TeamSteps } from '../../catalog/team-steps.js';

interface Builder {
  finalize?(...args: unknown[]): unknown;
  stepDefinitionConfigs?: { pattern: string | RegExp }[];
  parameterTypeRegistry?: { parameterTypes: Iterable<{ name?: string; regexpStrings: string[] }> };
}

/**
 * Registering last means that the team's own definitions are known, and win. It also makes our After hook run before
 * theirs, while the browser is open. cucumber-js has no public API for this, so we wrap the builder that it exports. If
 * that is missing, `register` runs at once.
 */
export function registerLast(
  exported: unknown,
  register: (team: Omit<TeamSteps, 'files'>) => void,
): void {
  const builder = exported as Builder | undefined;
  const finalize = builder?.finalize;
  if (!builder?.stepDefinitionConfigs || !finalize)
    return register({ steps: [], parameterTypes: {} });

  builder.finalize = (...args) => {
    builder.finalize = finalize;
    const steps = (builder.stepDefinitionConfigs ?? []).map(({ pattern }): TeamStep => ({
      host: 'cucumber-js',
      ...(typeof pattern === 'string'
        ? { pattern }
        : { pattern: pattern.source, flags: pattern.flags }),
    }));
    const types = [...(builder.parameterTypeRegistry?.parameterTypes ?? [])];
    register({
      steps,
      parameterTypes: Object.fromEntries(
        types.map(({ name = '', regexpStrings }) => [name, regexpStrings]),
      ),
    });
    return finalize.apply(builder, args);
  };
}
