// This file reviews the changes that no sentence can show: those to code, hidden values and locators.
import path from 'node:path';
import { translate } from '../../base/reasons.js';
import {
  expectsAbsence,
  traitsOf,
  type Catalog,
  type Element,
  type ElementSpec,
  type Keyword,
} from '../../catalog/catalog.js';
import { elementsOf, isText, reachableSteps, type Plan, type PlanStep } from '../../plan/plan.js';
import type { PlanPair, Review } from './review.js';

const lookAtIt = (): string => translate`An engineer should look.`;
const relativeImport = /(?:from|import|require)\s*\(?\s*['"](\.{1,2}\/[^'"]+)['"]/g;
const codeEndings = ['', '.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '/index.ts', '/index.js'];

function sourceOf(file: string, { texts }: Catalog): string {
  return texts.kindOf(file) === 'file' ? texts.read(file).toString().replaceAll('\r\n', '\n') : '';
}

/** The result holds the file and the project's files that it imports, directly or through others. */
function withImports(file: string, catalog: Catalog): Set<string> {
  const files = new Set([file]);
  for (const each of files)
    for (const [, name = ''] of sourceOf(each, catalog).matchAll(relativeImport)) {
      const stem = path.posix.join(path.posix.dirname(each), name);
      const found = [stem, stem.replace(/\.([cm]?)js$/, '.$1ts')]
        .flatMap((start) => codeEndings.map((ending) => start + ending))
        .find((candidate) => catalog.texts.kindOf(candidate) === 'file');
      if (found) files.add(found);
    }
  return files;
}

export const codeOf = ({ definition: { run, observe, judge, setup, prepare } }: Keyword): string =>
  [run, observe, judge, setup, prepare].join();

/** An action's code may hold assertions too. */
const mayCheck = (keyword: Keyword): boolean =>
  keyword.isAssertion || /\b(?:expect|assert|throw)\b/.test(codeOf(keyword));

export function reviewCode(old: Catalog, now: Catalog, pairs: PlanPair[], review: Review): void {
  const users = new Map<string, Plan[]>();
  for (const { now: plan } of pairs)
    for (const id of new Set(
      reachableSteps(plan.steps).map(({ keyword, idle }) => (idle === 'host' ? 'host' : keyword)),
    ))
      (users.get(id) ?? users.set(id, []).get(id))?.push(plan);

  const own = [...now.keywords.values()].filter(({ at, hasCode }) => at && hasCode);
  const edited = own.filter((keyword) => {
    const earlier = old.keywords.get(keyword.id);
    return earlier && codeOf(earlier) !== codeOf(keyword);
  });
  // The code of a check is an expectation, and one that cannot be ranked.
  const report = (subject: string, file: string, plans: Plan[], checks: boolean): void =>
    review.add(
      checks ? 'review' : 'other',
      translate`${subject} has changed. ${lookAtIt()}`,
      file,
      plans,
      {
        unseen: 'other',
      },
    );
  for (const keyword of edited) {
    const { id, at, phrases } = keyword;
    const plans = users.get(id);
    const checks = mayCheck(keyword) || mayCheck(old.keywords.get(id)!);
    if (plans)
      report(
        translate`The code of the keyword "${phrases[0]?.text}"`,
        at?.file ?? '',
        plans,
        checks,
      );
  }

  const reportFiles = (start: string, plans: Plan[] = [], checks = false): void => {
    const isReported = (file: string): boolean => edited.some(({ at }) => at?.file === file);
    for (const file of plans.length > 0 ? withImports(start, now) : [])
      if (sourceOf(file, old) !== sourceOf(file, now) && !isReported(file))
        report(translate`The code in ${file}`, file, plans, checks);
  };
  for (const keyword of own) {
    const { id, at } = keyword;
    if (at && old.keywords.has(id)) reportFiles(at.file, users.get(id), mayCheck(keyword));
  }
  for (const file of now.teamSteps.files) reportFiles(file, users.get('host'), true);
  if (now.config.fixtures)
    reportFiles(
      now.config.fixtures,
      pairs.map((pair) => pair.now),
    );
  for (const [name, { operations }] of now.kinds) {
    const usesKind = ({ now: { steps } }: PlanPair): boolean =>
      reachableSteps(steps).some((step) => elementsOf(step).some(({ kind }) => kind === name));
    const earlier = old.kinds.get(name)?.operations;
    if (earlier && Object.values(earlier).join() !== Object.values(operations).join())
      review.add(
        'other',
        translate`The code that works a "${name}" has changed. ${lookAtIt()}`,
        now.config.folders.pages,
        pairs.filter(usesKind).map((pair) => pair.now),
      );
  }
}

/** `readsTheSame` means that the scenario's sentences are unchanged, so any changed value must be hidden from them. */
export function reviewValues({ old, now }: PlanPair, readsTheSame: boolean, review: Review): void {
  const valuesOf = ({ steps }: Plan): string[] =>
    reachableSteps(steps).flatMap(({ args, table = [], steps: inner }) => {
      const texts = inner ? [] : [...Object.values(args).filter(isText), ...table.flat()];
      // `use` only numbers a fake value within its scenario, so it is left out.
      return texts
        .filter(({ hidden }) => hidden ?? readsTheSame)
        .map(({ value }) =>
          JSON.stringify(value, (key, each: unknown) => (key === 'use' ? undefined : each)),
        );
    });
  const [before, after] = [valuesOf(old), valuesOf(now)];
  if (before.length === after.length && before.sort().join() !== after.sort().join())
    review.add(
      'other',
      translate`A hidden value, such as a password, has changed. ${lookAtIt()}`,
      now.scenario.at.file,
      [now],
    );
}

const locatorKeyOf = ({ kind, locator, row, key }: ElementSpec): string =>
  JSON.stringify([
    kind,
    Object.entries(locator).sort(),
    row,
    typeof key === 'object' ? key.name : key,
  ]);

function isOnlyDenied(spec: ElementSpec, users: Plan[], catalog: Catalog): boolean {
  const steps = users.flatMap((plan) => reachableSteps(plan.steps)).filter((step) => !step.steps);
  const denies = (step: PlanStep): boolean =>
    elementsOf(step).at(-1) === spec && expectsAbsence(step, catalog);
  return steps.filter((step) => isUsedBy(step, spec)).every(denies);
}

function isUsedBy(step: PlanStep, spec: ElementSpec): boolean {
  return step.ready === spec || elementsOf(step).some((each) => each === spec || each.key === spec);
}

export function reviewElements(
  old: Catalog,
  now: Catalog,
  pairs: PlanPair[],
  review: Review,
): void {
  const usersOf = (spec: ElementSpec): Plan[] =>
    pairs
      .map((pair) => pair.now)
      .filter(({ steps }) => reachableSteps(steps).some((step) => isUsedBy(step, spec)));
  const comparesPictures = pairs.some((pair) =>
    reachableSteps(pair.now.steps).some((step) => traitsOf(step, now).baseline === 'picture'),
  );
  const reported = new Set<ElementSpec>();
  const compare = (
    before: Map<string, Element> | undefined,
    after: Map<string, Element>,
    page: string,
  ): void => {
    for (const [key, { spec, mask, elements }] of after) {
      const earlier = before?.get(key);
      if (reported.has(spec)) continue;
      reported.add(spec);
      const subject = translate`"${spec.name}" on the ${page} page`;
      if (comparesPictures && mask !== (earlier?.mask ?? false))
        review.add(
          mask ? 'weaker' : 'stronger',
          mask
            ? translate`${subject} is now left out when pictures are compared.`
            : translate`${subject} is no longer left out when pictures are compared.`,
          spec.at.file,
        );
      const users =
        earlier && locatorKeyOf(earlier.spec) !== locatorKeyOf(spec) ? usersOf(spec) : [];
      const moved = translate`${subject} is found in another way.`;
      if (users.length > 0 && isOnlyDenied(spec, users, now)) {
        const text = translate`${moved} Steps only expect it to be absent, so none fails if that way is wrong.`;
        review.add('review', text, spec.at.file, users, { unseen: 'locator' });
      } else if (users.length > 0)
        review.add('locators', `${moved} ${lookAtIt()}`, spec.at.file, users);
      compare(earlier?.elements, elements, page);
    }
  };
  for (const [key, page] of now.pages) {
    const earlier = old.pages.get(key);
    compare(earlier?.elements, page.elements, page.name);
    if (earlier && earlier.ready?.spec.name !== page.ready?.spec.name)
      review.add(
        'locators',
        translate`Something else now tells that the ${page.name} page is ready. ${lookAtIt()}`,
        page.at.file,
      );
  }
}
