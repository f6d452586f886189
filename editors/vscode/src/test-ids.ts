// Each scenario has an id of its own in the Test Explorer, though the rows from one data file share a line.
import { groupBy, UniqueTexts } from '../../../src/base/collections.js';

interface Placed {
  file: string;
  line: number;
}

const placeOf = ({ file, line }: Placed): string => `${file}:${line}`;

/** An id is a place that `run` takes. The second and later scenarios at one place have their number added. */
export function idsOf(scenarios: Placed[]): string[] {
  const ids = new UniqueTexts();
  return scenarios.map((scenario) => ids.take(placeOf(scenario), (number) => `#${number}`));
}

export function placeOfId(id: string): string {
  return id.replace(/(?<=:\d+)#\d+$/, '');
}

/** A report lists scenarios in their order, each with a title of its own, and may list them again for each browser. */
export function specsById<Spec extends Placed & { title: string }>(
  specs: Spec[],
): Map<string, Spec[]> {
  const groups = [...groupBy(specs, (spec) => `${placeOf(spec)} ${spec.title}`).values()];
  const ids = idsOf(groups.flatMap((group) => group.slice(0, 1)));
  return new Map(groups.map((group, index) => [ids[index] ?? '', group]));
}
