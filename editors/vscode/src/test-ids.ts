// Each scenario has an id of its own in the Test Explorer, though the rows from one data file share a line.

interface Placed {
  file: string;
  line: number;
}

const placeOf = ({ file, line }: Placed): string => `${file}:${line}`;

/** An id is a place that `run` takes. The second and later scenarios at one place have their number added. */
export function idsOf(scenarios: Placed[]): string[] {
  const counts = new Map<string, number>();
  return scenarios.map(placeOf).map((place) => {
    const number = (counts.get(place) ?? 0) + 1;
    counts.set(place, number);
    return number === 1 ? place : `${place}#${number}`;
  });
}

export function placeOfId(id: string): string {
  return id.replace(/(?<=:\d+)#\d+$/, '');
}

/** A report lists scenarios in their order, each with a title of its own, and may list them again for each browser. */
export function specsById<Spec extends Placed & { title: string }>(
  specs: Spec[],
): Map<string, Spec[]> {
  const byScenario = new Map<string, [Spec, ...Spec[]]>();
  for (const spec of specs) {
    const key = `${placeOf(spec)} ${spec.title}`;
    const earlier = byScenario.get(key);
    byScenario.set(key, earlier ? [...earlier, spec] : [spec]);
  }
  const groups = [...byScenario.values()];
  const ids = idsOf(groups.map(([first]) => first));
  return new Map(groups.map((group, index) => [ids[index] ?? '', group]));
}
