// These are the names of months and weekdays, as the browser or Node knows them.

export interface DateWords {
  /** Each name, in lower case and without a point, maps to its month. Months count from 1. */
  months: Map<string, number>;
  weekdays: Set<string>;
}

const anyYear = 2000;
const known = new Map<string, DateWords>();

/** A page may write its dates in English, whatever its language. */
function namesOf(part: 'month' | 'weekday', date: Date, language: string): string[] {
  // Some languages decline a month's name where a day stands beside it.
  const formats = (['long', 'short'] as const).flatMap((width) => [
    { [part]: width },
    { [part]: width, day: 'numeric' as const },
  ]);
  return [language, 'en', 'en-GB']
    .flatMap((locale) => formats.map((options) => new Intl.DateTimeFormat(locale, options)))
    .flatMap((format) => format.formatToParts(date))
    .flatMap(({ type, value }) => (type === part ? value.toLowerCase().replace('.', '') : []));
}

export function dateWordsOf(language: string): DateWords {
  const kept = known.get(language);
  if (kept) return kept;
  const words: DateWords = { months: new Map(), weekdays: new Set() };
  for (let month = 1; month <= 12; month++)
    for (const name of namesOf('month', new Date(anyYear, month - 1, 15), language))
      words.months.set(name, month);
  for (let day = 1; day <= 7; day++)
    for (const name of namesOf('weekday', new Date(anyYear, 0, day), language))
      words.weekdays.add(name);
  known.set(language, words);
  return words;
}
