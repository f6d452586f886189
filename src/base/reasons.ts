// A reason says why a step failed, in the narrative's language. A process runs the scenarios of one language.

let translationOf: (english: string) => string | undefined = () => undefined;

export function translateReasonsWith(translator: typeof translationOf): void {
  translationOf = translator;
}

/** This template tag translates a reason. Locale files key it by its English form, with `{0}` for the first value. */
export function translate(
  pieces: TemplateStringsArray,
  ...values: (string | number | undefined)[]
): string {
  const english = pieces.reduce((text, piece, index) => `${text}{${index - 1}}${piece}`);
  return (translationOf(english) ?? english).replace(/\{(\d)\}/g, (_, index: string) =>
    String(values[Number(index)]),
  );
}

export function counted(count: number, noun: 'row' | 'time'): string {
  if (noun === 'row') return count === 1 ? translate`1 row` : translate`${count} rows`;
  return count === 1 ? translate`1 time` : translate`${count} times`;
}
