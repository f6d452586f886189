// Why a step failed, in the narrative's language. A process runs the scenarios of one language.

let translate: (english: string) => string | undefined = () => undefined;

export function translateReasonsWith(translator: typeof translate): void {
  translate = translator;
}

/** A tag for a reason's text. Locale files key it by its English form, with `{0}` for the first value. */
export function told(
  pieces: TemplateStringsArray,
  ...values: (string | number | undefined)[]
): string {
  const english = pieces.reduce((text, piece, index) => `${text}{${index - 1}}${piece}`);
  return (translate(english) ?? english).replace(/\{(\d)\}/g, (_, index: string) =>
    String(values[Number(index)]),
  );
}

export function counted(count: number, noun: 'row' | 'time'): string {
  if (noun === 'row') return count === 1 ? told`1 row` : told`${count} rows`;
  return count === 1 ? told`1 time` : told`${count} times`;
}
