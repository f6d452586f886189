// This file says why a step's element could not be used. It looks further than a step does, so it runs only after a failure.
import { nearest } from '../base/names.js';
import { counted, translate } from '../base/reasons.js';
import { quoteAll, quoted } from '../base/text.js';
import { kindOfPart, type ElementSegment } from '../plan/plan.js';
import { literal } from '../shared/selectors.js';
import { closestTo, differenceOf } from './closest.js';
import { listAround, rowsOf } from './controls/rows.js';
import { entryFor } from './entries.js';
import { Target } from './target.js';
import type { ElementFault } from './unknown.js';

const maxRowsListed = 10;
const maxNamesListed = 5;

export interface Diagnosis {
  text: string;
  fault: ElementFault | undefined;
}

/** There is no diagnosis if the element is there, alone and visible. */
export async function diagnose(
  target: Target,
  checksAbsence: boolean,
): Promise<Diagnosis | undefined> {
  const last = target.segments.length - 1;
  for (const index of target.segments.keys()) {
    const link = target.upTo(index);
    const { segments } = link;
    const { matches, visible, hidden, doubt } = link.reportIn(await link.look('nothing'));
    const isNotVisible = matches > 0 ? index === last && visible === 0 : hidden > 0;
    const consequence =
      checksAbsence && index < last ? translate`, so nothing can be said of what is in it` : '';

    if (doubt && (isNotVisible ? doubt.type === 'wordsShow' : matches === 0)) {
      const { message, fault } = link.unknownFor(doubt);
      return { text: message, fault };
    }
    if (isNotVisible) {
      const text = translate`${link.name()} is on the page, but is not visible${consequence}.`;
      return { text, fault: { segments, problem: 'hidden', summary: text } };
    }
    if (matches === 0) {
      const { hint, fullHint = hint, ...names } = await whatIsThere(link);
      const notFound = (more: string): string =>
        translate`${link.name()} was not found${consequence}.${more}`;
      const summary = notFound(hint);
      return {
        text: notFound(fullHint),
        fault: { segments, problem: 'missing', summary, ...names },
      };
    }
    if (matches > 1 && index === last) {
      const summary = link.notTheOnlyOne(matches).message;
      const text = summary + (await listTwins(link));
      return { text, fault: { segments, problem: 'several', summary } };
    }
  }
  return undefined;
}

/** The nearest name comes first. */
async function namesOfItsKind(missing: Target): Promise<string[]> {
  const { kind, ownName } = missing;
  const query = { kinds: [...(kind?.is ?? [])], roles: kind?.roles ?? [] };
  const { value: names = [] } = await missing.look('namesOfKind', query);
  return names.toSorted((one, other) => differenceOf(one, ownName) - differenceOf(other, ownName));
}

function listOfEntries({ spec }: Target, names: string[]): string {
  const entries = names
    .slice(0, maxNamesListed)
    .map((name) => `\n  ${entryFor(spec.name, spec.kind, { name: literal(name) })}`);
  if (entries.length === 0) return '';
  return (
    translate`\nThese are there, the nearest first. If one of them is meant, paste its line into the page file:` +
    entries.join('')
  );
}

async function listTwins(target: Target): Promise<string> {
  if (target.segments.at(-1)?.type !== 'element') return '';
  const { name, kind, locator } = target.spec;
  const { value: twins = [] } = await target.look('twins');
  const lines = twins.map(({ mark, path, place }) => {
    const narrowed = mark && !locator.css ? { ...locator, css: mark } : { css: path };
    return `\n  ${entryFor(name, kind, narrowed)}${place ? ` # ${place}` : ''}`;
  });
  const place = twins.at(-1)?.place;
  const isPlaceOwn = twins.filter((twin) => twin.place === place).length === 1;
  const wordings = [
    `the second ${quoted(name)}`,
    ...(place && isPlaceOwn ? [`${quoted(name)} near ${quoted(place)}`] : []),
  ];
  return (
    translate`\nOr say in the step which is meant, as in: ${wordings.join(', or ')}` +
    translate`\nEach of these lines finds one of them:` +
    lines.join('')
  );
}

/** The result is 0 unless the step has picked one of several. */
async function countTwins({ segments, context }: Target, segment: ElementSegment): Promise<number> {
  const { nth, near, ...unpicked } = segment;
  if (!(nth ?? near)) return 0;
  const all = new Target([...segments.slice(0, -1), unpicked], context);
  return all.reportIn(await all.look('nothing')).appearances;
}

/** The hint is short. The step's own failure gives the full one. */
interface Surroundings extends Pick<ElementFault, 'others' | 'lookalike'> {
  hint: string;
  fullHint?: string;
}

async function whatIsThere(missing: Target): Promise<Surroundings> {
  const { segments, context } = missing;
  const segment = segments.at(-1);
  if (segment?.type !== 'element') return { hint: await rowsThatAreThere(missing) };

  const twins = await countTwins(missing, segment);
  if (twins > 0)
    return { hint: translate` "${segment.spec.name}" shows ${counted(twins, 'time')}.` };
  const parent = segments.length > 1 ? missing.upTo(segments.length - 2) : undefined;
  await parent?.look('nothing');
  const within = parent && !parent.is('frame') ? parent.locator().first() : missing.document();
  const closest = await closestTo(
    segment.spec,
    missing.kind,
    within,
    segment.for && context.text(segment.for),
  );
  const others = await namesOfItsKind(missing);
  const hint = closest
    ? translate` The closest thing on the page is the ${closest.role} "${closest.name}".`
    : '';
  return {
    hint,
    fullHint:
      translate`${hint} The browser is at ${context.page.url()}` + listOfEntries(missing, others),
    others,
    lookalike: closest?.isOfItsKind ? closest.name : undefined,
  };
}

async function rowsThatAreThere(missing: Target): Promise<string> {
  const { segments, context } = missing;
  const segment = segments.at(-1);
  const list = listAround(missing);
  const facts =
    list && (await rowsOf(list, { names: true, isEnough: () => true }).catch(() => undefined));
  if (!facts || !segment || segment.type === 'element' || kindOfPart(segment.type) !== 'row')
    return '';
  const names = facts.rows.map(({ name }) => name?.[0] ?? '');
  const near = segment.type === 'row' ? nearest(context.text(segment.value), names) : undefined;
  if (near !== undefined) return translate` The closest row is "${near}".`;
  if (names.length === 0) return translate` There are no rows.`;
  const more = names.length > maxRowsListed ? ' …' : '';
  return translate` The rows are: ${quoteAll(names.slice(0, maxRowsListed))}${more}.`;
}
