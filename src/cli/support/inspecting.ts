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
  if (problem)
    throw problem.at.file
      ? new UsageError('The role cannot sign in.', problems.list())
      : new UsageError(problem.message);

  const settings = resolveSettings(catalog, flags);
  const launch = new Launch(catalog, settings, {
    purpose: 'inspect',
    plans: [{ options: {}, needs: binding.needs }],
  });
  try {
    const { folder } = launch.run;
    writeFileSync(path.join(folder, 'inspection.json'), JSON.stringify(inspection));
    writeFileSync(
      path.join(folder, 'inspect.spec.js'),
      `require(${JSON.stringify(packageFile('dist', 'inspect.js'))}).inspect(process.env.READTHROUGH_RUN, require('./inspection.json'));\n`,
    );
    const { results } = await launch.playwright('test', playwrightFlags(settings));
    const findings = path.join(folder, 'findings.json');
    if (existsSync(findings))
      return launch.masker.maskData(JSON.parse(readFileSync(findings, 'utf8')) as Findings);
    const [reason = ''] = [
      ...(results?.errors ?? []),
      ...(results?.scenarios.flatMap(({ attempts }) => attempts.flatMap(({ errors }) => errors)) ??
        []),
    ];
    throw new UsageError(
      launch.masker.mask(`The app could not be looked at. ${withoutCall(reason)}`.trim()),
    );
  } finally {
    launch.close();
  }
}
