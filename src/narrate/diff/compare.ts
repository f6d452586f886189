import { groupBy } from '../../base/collections.js';
import { translate } from '../../base/reasons.js';
import type { Plan } from '../../plan/plan.js';
import { nameOf, type Changes, type Hunk, type SharedChange } from './changes.js';
import { SuiteChecks } from './checks/suite-checks.js';
import { FileReview } from './files.js';
import { lineChanges } from './lines.js';
import { pairUp, scenarioName, type NarratedScenario, type Pair, type Pairing } from './pairing.js';
import { Review, type PlanPair } from './review.js';
import { reviewSettings } from './settings.js';
import { onlySomeRun, reviewStanding } from './standing.js';
import { reviewCode, reviewElements, reviewValues } from './unseen.js';
import { dataValues, reaches, type Version } from './version.js';
import { reviewWording } from './wording.js';

/** This is a keyword or a role whose steps differ between the versions. */
interface EditedDefinition {
  id: string;
  cause: string;
  lines: Hunk;
}

/** An edit is one run of changed lines in one scenario. */
interface Edit {
  plan: Plan;
  lines: Hunk;
  cause: string | undefined;
}

interface DataEdit {
  name: string;
  from: string;
  to: string;
}

/** This finds what changes for a reader between two versions of a project. */
export function compare(before: Version, after: Version): Changes {
  before.adoptNamesOf(after);
  const definitions = editedDefinitions(before, after);
  const folded = new Set(definitions.map(({ id }) => id));
  const pairing = pairUp(narrateAll(before, folded), narrateAll(after, folded));
  const { pairs, removed, added } = pairing;
  const findings = reviewOf(before, after, pairing, definitions.length > 0).findings();
  const causeOf = dataCauses(before, after);
  const edits = pairs.flatMap((pair) => editsOf(pair, causeOf));
  const { alike, own } = separateAlike(edits);
  const shared = [...definitionChanges(definitions, pairs, after), ...alike];
  const renamed = pairs.filter(({ old, now }) => scenarioName(old) !== scenarioName(now));
  return {
    added: added.map(({ plan }) => ({
      ...nameOf(plan),
      lines: after.lines(plan).map((text) => ({ sign: '+', text })),
    })),
    removed: removed.map(({ plan }) => nameOf(plan)),
    renamed: renamed.map(({ old, now }) => ({ ...nameOf(now.plan), from: scenarioName(old) })),
    changed: [...groupBy(own, ({ plan }) => plan)].map(([plan, group]) => ({
      ...nameOf(plan),
      lines: group.flatMap(({ lines }) => lines),
    })),
    shared: shared.filter(({ scenarios }) => scenarios.length > 0),
    ...findings,
    other: [
      ...before.renames.map((rename) => ({ ...rename, isHarmless: true })),
      ...findings.other,
    ],
  };
}

function editedDefinitions(before: Version, after: Version): EditedDefinition[] {
  const earlier = before.definitions();
  return [...after.definitions()].flatMap(([id, { title, lines }]) => {
    const old = earlier.get(id)?.lines;
    if (!old || old.join('\n') === lines.join('\n')) return [];
    return { id, cause: title, lines: lineChanges(old, lines) };
  });
}

function narrateAll(version: Version, folded: ReadonlySet<string>): NarratedScenario[] {
  return version.plans.map((plan) => {
    const lines = version.lines(plan, folded);
    const [stem = ''] = plan.scenario.key.split('|');
    return { plan, lines, text: lines.join('\n'), stem };
  });
}

/** Each edited definition becomes one change, which lists the scenarios that use it. */
function definitionChanges(
  definitions: EditedDefinition[],
  pairs: Pair[],
  after: Version,
): SharedChange[] {
  if (definitions.length === 0) return [];
  const users = pairs.map(({ now: { plan } }) => ({ plan, ids: reaches(plan, after.setUp) }));
  return definitions.map(({ id, cause, lines }) => ({
    cause,
    lines,
    scenarios: users.filter(({ ids }) => ids.has(id)).map(({ plan }) => nameOf(plan)),
  }));
}

function editsOf({ old, now }: Pair, causeOf: (lines: Hunk) => string | undefined): Edit[] {
  if (old.text === now.text) return [];
  const runs = hunks(lineChanges(old.lines, now.lines));
  return runs.map((lines) => ({ plan: now.plan, lines, cause: causeOf(lines) }));
}

/** Edits that have a known cause, or that several scenarios share, are reported once. */
function separateAlike(edits: Edit[]): { alike: SharedChange[]; own: Edit[] } {
  const changedLines = ({ lines }: Edit): Hunk => lines.filter(({ sign }) => sign !== ' ');
  const groups = groupBy(edits, (edit) => edit.cause ?? JSON.stringify(changedLines(edit)));
  const alike: SharedChange[] = [];
  const own = new Set(edits);
  for (const group of groups.values()) {
    const [first] = group;
    const plans = [...new Set(group.map(({ plan }) => plan))];
    if (!first || (!first.cause && plans.length === 1)) continue;
    alike.push({ cause: first.cause, lines: changedLines(first), scenarios: plans.map(nameOf) });
    for (const edit of group) own.delete(edit);
  }
  return { alike, own: [...own] };
}

/** The review says whether the suite gets weaker or stronger, and finds the changes that no sentence shows. */
function reviewOf(
  before: Version,
  after: Version,
  { pairs, removed, added }: Pairing,
  hasEditedDefinitions: boolean,
): Review {
  const review = new Review();
  const [old, now] = [before.project.catalog, after.project.catalog];
  const plans = pairs.map((pair) => ({ old: pair.old.plan, now: pair.now.plan }));
  const withSetUp = [...plans, ...setUpPair(before, after)];
  for (const pair of plans) reviewStanding(pair, now, review);
  for (const { plan } of added)
    if (plan.options.only) review.add('weaker', onlySomeRun(), plan.scenario.at.file, [plan]);
  new SuiteChecks(before, after, review).compare({
    pairs: withSetUp,
    removed: removed.map(({ plan }) => plan),
    added: added.map(({ plan }) => plan),
  });

  const files = new FileReview(old, now, review);
  for (const [index, pair] of withSetUp.entries()) {
    // The set-up has no text here, since an edit of it is that of a definition.
    const readsTheSame = !hasEditedDefinitions && pairs[index]?.old.text === pairs[index]?.now.text;
    reviewValues(pair, readsTheSame, review);
    files.compare(pair);
  }
  reviewWording(before, after, plans, review);
  reviewSettings(old.config, now.config, plans, review);
  reviewCode(old, now, withSetUp, review);
  reviewElements(old, now, withSetUp, review);
  return review;
}

/** A version without a set-up has one with no steps. */
function setUpPair({ setUp: old }: Version, { setUp: now }: Version): PlanPair[] {
  const either = old ?? now;
  if (!either) return [];
  const empty = { ...either, steps: [] };
  return [{ old: old ?? empty, now: now ?? empty }];
}

/** Each run of changed lines becomes a hunk, which starts with the line before it. */
function hunks(lines: Hunk): Hunk[] {
  const runs: Hunk[] = [];
  lines.forEach((line, index) => {
    const previous = lines[index - 1];
    if (line.sign === ' ') return;
    if (previous && previous.sign !== ' ') runs.at(-1)?.push(line);
    else runs.push(previous ? [previous, line] : [line]);
  });
  return runs;
}

/** The returned function names the edited data values behind a hunk, if they fully explain it. */
function dataCauses(before: Version, after: Version): (lines: Hunk) => string | undefined {
  let edits: DataEdit[] | undefined;
  return (lines) => {
    edits ??= dataEdits(before, after);
    const removed = textWithSign(lines, '-');
    const added = textWithSign(lines, '+');
    const used = edits.filter(({ from, to }) => removed.includes(from) && added.includes(to));
    const edited = used.reduce((text, { from, to }) => text.split(from).join(to), removed);
    if (used.length === 0 || edited !== added) return undefined;
    return translate`The data value ${used.map(({ name }) => name).join(', ')}`;
  };
}

function dataEdits(before: Version, after: Version): DataEdit[] {
  const earlier = dataValues(before.project.catalog);
  return [...dataValues(after.project.catalog)].flatMap(([name, to]) => {
    const from = earlier.get(name);
    return from && from !== to ? { name, from, to } : [];
  });
}

/** Runs of spaces are folded, because a table's padding changes with its values. */
function textWithSign(lines: Hunk, wanted: '+' | '-'): string {
  const texts = lines.filter(({ sign }) => sign === wanted).map(({ text }) => text);
  return texts.join('\n').replace(/ +/g, ' ');
}
