import { groupBy } from '../../base/collections.js';
import { lazy } from '../../base/library.js';
import type { Plan } from '../../plan/plan.js';
import type { Changes, Hunk, ScenarioName, SharedChange } from './changes.js';
import { dataValues, reaches, type Version } from './version.js';

const diff = lazy<typeof import('diff')>('diff');

interface Told {
  plan: Plan;
  stem: string;
  lines: string[];
  text: string;
}

/** What changes for a reader between two versions of a project. */
export function compare(before: Version, after: Version): Changes {
  const [oldDefinitions, newDefinitions] = [before.definitions(), after.definitions()];
  const edited = [...newDefinitions].flatMap(([id, { title, lines }]) => {
    const old = oldDefinitions.get(id)?.lines;
    return old && old.join('\n') !== lines.join('\n')
      ? { id, cause: title, lines: lineChanges(old, lines) }
      : [];
  });
  const folded = new Set(edited.map(({ id }) => id));
  const tell = (version: Version): Told[] =>
    version.plans.map((plan) => {
      const lines = version.lines(plan, folded);
      return { plan, lines, text: lines.join('\n'), stem: plan.scenario.key.split('|')[0] ?? '' };
    });
  const { pairs, removed, added } = pairUp(tell(before), tell(after));

  const reached = new Map(
    folded.size > 0 ? pairs.map(([, { plan }]) => [plan, reaches(plan)]) : [],
  );
  const shared: SharedChange[] = edited.map(({ id, cause, lines }) => ({
    cause,
    lines,
    scenarios: [...reached].filter(([, ids]) => ids.has(id)).map(([plan]) => nameOf(plan)),
  }));
  const causeOf = dataCauses(before, after);
  const found = pairs.flatMap(([old, now]) =>
    old.text === now.text
      ? []
      : hunks(lineChanges(old.lines, now.lines)).map((lines) => ({
          plan: now.plan,
          lines,
          cause: causeOf(lines),
        })),
  );
  const own: typeof found = [];
  for (const group of groupBy(
    found,
    ({ cause, lines }) => cause ?? JSON.stringify(lines.filter(({ sign }) => sign !== ' ')),
  ).values()) {
    const plans = [...new Set(group.map(({ plan }) => plan))];
    if (group[0]?.cause ?? plans.length > 1)
      shared.push({
        cause: group[0]?.cause,
        lines: group[0]!.lines.filter(({ sign }) => sign !== ' '),
        scenarios: plans.map(nameOf),
      });
    else own.push(...group);
  }
  return {
    added: added.map(({ plan }) => ({
      ...nameOf(plan),
      lines: after.lines(plan).map((text) => ({ sign: '+', text })),
    })),
    removed: removed.map(({ plan }) => nameOf(plan)),
    renamed: pairs.flatMap(([{ plan: old }, { plan }]) =>
      old.scenario.name === plan.scenario.name ? [] : { ...nameOf(plan), from: old.scenario.name },
    ),
    changed: [...groupBy(found.filter(Set.prototype.has, new Set(own)), ({ plan }) => plan)].map(
      ([plan, group]) => ({
        ...nameOf(plan),
        lines: group.flatMap(({ lines }) => lines),
      }),
    ),
    shared: shared.filter(({ scenarios }) => scenarios.length > 0),
  };
}

function nameOf({ scenario: { name, at, definition } }: Plan): ScenarioName {
  return { feature: definition.feature.name, name, file: at.file, line: at.line };
}

/** Matches scenarios by the strongest likeness first, so that moving one, even to another file, is no change. */
function pairUp(
  before: Told[],
  after: Told[],
): { pairs: [Told, Told][]; removed: Told[]; added: Told[] } {
  const partners = new Map<Told, Told>();
  const left = new Set(before);
  const name = ({ plan }: Told): string => plan.scenario.name;
  const likenesses: ((told: Told) => string)[] = [
    (told) => `${told.stem}\0${name(told)}\0${told.text}`,
    (told) => `${name(told)}\0${told.text}`,
    (told) => `${told.stem}\0${name(told)}`,
    (told) => told.text,
    (told) => `${told.plan.scenario.definition.feature.name}\0${name(told)}`,
  ];
  const pair = (now: Told, old: Told | undefined): void =>
    void (old && left.delete(old) && partners.set(now, old));
  for (const likeness of likenesses) {
    const candidates = groupBy([...left], likeness);
    for (const now of after)
      if (!partners.has(now)) pair(now, candidates.get(likeness(now))?.shift());
  }
  const byStem = groupBy([...left], ({ stem }) => stem);
  for (const now of after.filter((told) => !partners.has(told)))
    pair(
      now,
      byStem.get(now.stem)?.find((old) => left.has(old) && mostlyAlike(old, now)),
    );
  return {
    pairs: after.flatMap((now) =>
      partners.has(now) ? [[partners.get(now)!, now] as [Told, Told]] : [],
    ),
    removed: [...left],
    added: after.filter((now) => !partners.has(now)),
  };
}

/** By their own steps: a long background makes all the scenarios of a file look alike. */
function mostlyAlike(old: Told, now: Told): boolean {
  const [a, b] = [old, now].map(({ plan }) =>
    plan.steps.filter(({ origin }) => !origin).map(({ written }) => written.replace(/^\S+ /, '')),
  );
  return a!.filter((step) => b!.includes(step)).length > 0.6 * Math.max(a!.length, b!.length);
}

function lineChanges(before: string[], after: string[]): Hunk {
  return diff()
    .diffArrays(before, after)
    .flatMap(({ added, removed, value }) =>
      value.map((text) => ({ sign: added ? '+' : removed ? '-' : ' ', text }) as const),
    );
}

/** Each run of changed lines, with the line before it. */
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

/** Names the edited data values that fully explain a change. */
function dataCauses(before: Version, after: Version): (lines: Hunk) => string | undefined {
  let edits: { name: string; from: string; to: string }[] | undefined;
  return (lines) => {
    if (!edits) {
      const old = dataValues(before.project.catalog);
      edits = [...dataValues(after.project.catalog)].flatMap(([name, to]) =>
        old.get(name) && old.get(name) !== to ? { name, from: old.get(name)!, to } : [],
      );
    }
    const [removed, added] = ['-', '+'].map((wanted) =>
      lines
        .filter(({ sign }) => sign === wanted)
        .map(({ text }) => text.replace(/ +/g, ' '))
        .join('\n'),
    );
    const used = edits.filter(({ from, to }) => removed?.includes(from) && added?.includes(to));
    const explains =
      used.length > 0 &&
      used.reduce((text, { from, to }) => text.split(from).join(to), removed ?? '') === added;
    return explains ? `The data value ${used.map(({ name }) => name).join(', ')}` : undefined;
  };
}
