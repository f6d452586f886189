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

/** Each noun has its form for one, and for any other count. */
const nouns = {
  row: (count: number) => [translate`1 row`, translate`${count} rows`],
  time: (count: number) => [translate`1 time`, translate`${count} times`],
  rule: (count: number) => [translate`1 rule`, translate`${count} rules`],
  item: (count: number) => [translate`1 item`, translate`${count} items`],
  tab: (count: number) => [translate`1 tab`, translate`${count} tabs`],
  page: (count: number) => [translate`1 page`, translate`${count} pages`],
  scenario: (count: number) => [translate`1 scenario`, translate`${count} scenarios`],
  change: (count: number) => [translate`1 change`, translate`${count} changes`],
  failure: (count: number) => [translate`1 failure`, translate`${count} failures`],
  way: (count: number) => [translate`1 way`, translate`${count} ways`],
};

export function counted(count: number, noun: keyof typeof nouns): string {
  const [one = '', other = ''] = nouns[noun](count);
  return count === 1 ? one : other;
}
