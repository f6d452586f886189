import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { packageFile } from '../../base/library.js';
import { Problems, UsageError } from '../../base/problem.js';
import { startOf } from '../../base/range.js';
import { playwrightFlags } from '../../hosts/playwright/flags.js';
import type { Inspection } from '../../hosts/playwright/inspect.js';
import { Launch } from '../../hosts/playwright/launch.js';
import { withoutCall } from '../../page/playwright-errors.js';
import type { Project } from '../../project/project.js';
import type { RunResults } from '../../run/results.js';
import { resolveSettings, type RunFlags } from '../../run/settings.js';
import { quote } from '../../source/tokens.js';

/** Looks at the running app through Playwright, with the config's server, browser and roles. */
export async function inspectApp<Findings>(
  { catalog, binder }: Project,
  inspection: Inspection,
  flags: RunFlags,
): Promise<Findings> {
  const problems = new Problems();
  const { binding, bind } = binder.open(problems);
  if (inspection.role !== undefined)
    bind({ keyword: '', text: `I am signed in as ${quote(inspection.role)}`, at: startOf('') });
  const [problem] = problems.list();
  if (problem?.at.file) throw new UsageError('The role cannot sign in.', problems.list());
  // A problem in the step above has no line to show.
  if (problem) throw new UsageError(problem.message);

  const settings = resolveSettings(catalog, flags);
  const launch = new Launch(catalog, settings, {
    purpose: 'inspect',
    plans: [{ options: {}, needs: binding.needs }],
  });
  try {
    const { folder } = launch.run;
    writeFileSync(path.join(folder, 'inspection.json'), JSON.stringify(inspection));
    writeFileSync(path.join(folder, 'inspect.spec.js'), specText());
    const { results } = await launch.playwright('test', playwrightFlags(settings));
    const findings = path.join(folder, 'findings.json');
    if (!existsSync(findings)) {
      const message = `The app could not be looked at. ${withoutCall(firstError(results))}`;
      throw new UsageError(launch.masker.mask(message.trim()));
    }
    const found = JSON.parse(readFileSync(findings, 'utf8')) as Findings;
    return launch.masker.maskData(found);
  } finally {
    launch.close();
  }
}

/** The one test file that Playwright is given. */
function specText(): string {
  const module = JSON.stringify(packageFile('dist', 'inspect.js'));
  return `require(${module}).inspect(process.env.READTHROUGH_RUN, require('./inspection.json'));\n`;
}

function firstError(results: RunResults | undefined): string {
  if (!results) return '';
  const attempts = results.scenarios.flatMap((scenario) => scenario.attempts);
  const ofAttempts = attempts.flatMap(({ errors }) => errors);
  return results.errors[0] ?? ofAttempts[0] ?? '';
}
