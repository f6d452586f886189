// For `verify`, this file checks a table's key, and the columns that scenarios name.
import type { Problems } from '../../base/problem.js';
import { quoted } from '../../base/text.js';
import type { ElementSpec } from '../../catalog/catalog.js';
import { rowsOf } from '../../page/controls/rows.js';
import { Unknown } from '../../page/unknown.js';
import type { Segment } from '../../plan/plan.js';
import type { InspectContext } from '../inspect-context.js';
import type { NamedColumn } from './expectations.js';
import { targetAt } from './targets.js';

/** `path` leads to the list or table. */
export async function verifyRows(
  spec: ElementSpec,
  path: Segment[],
  columns: NamedColumn[],
  context: InspectContext,
  problems: Problems,
): Promise<void> {
  for (const { name, at, mayComeLater } of columns) {
    const complaint = await complaintAboutColumn(name, path, context);
    if (complaint === undefined) continue;
    if (!mayComeLater) problems.error('column-missing', at, complaint);
    else
      problems.warn(
        'column-missing',
        at,
        `${complaint} The step fails unless one before it adds the column.`,
      );
  }
  if (spec.key === undefined) return;

  const complaint =
    typeof spec.key === 'string' && (await complaintAboutColumn(spec.key, path, context));
  if (complaint)
    return problems.error('column-missing', spec.at, `${complaint} Correct its "key:".`);
  const repeated = await repeatedNameIn(path, context);
  if (repeated !== undefined)
    problems.warn(
      'key-not-unique',
      spec.at,
      `The "key:" of "${spec.name}" gives several rows the name ${quoted(repeated)}. Choose one that tells them apart.`,
    );
}

async function complaintAboutColumn(
  name: string,
  path: Segment[],
  context: InspectContext,
): Promise<string | undefined> {
  const header = targetAt([...path, { type: 'header', value: [name] }], context);
  try {
    header.reportIn(await header.look('nothing'));
    return undefined;
  } catch (error) {
    if (!(error instanceof Unknown)) throw error;
    // A wide grid draws only some of its columns.
    const { hasUndrawn } = await targetAt(path, context).read('columns', name);
    return hasUndrawn ? undefined : error.message;
  }
}

async function repeatedNameIn(
  path: Segment[],
  context: InspectContext,
): Promise<string | undefined> {
  try {
    const { rows } = await rowsOf(targetAt(path, context), { names: true });
    const names = rows.flatMap(({ name }) => name?.[0] || []);
    return names.find((name, index) => names.indexOf(name) < index);
  } catch (error) {
    if (error instanceof Unknown) return undefined;
    throw error;
  }
}
