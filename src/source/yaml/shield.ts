// YAML gives meaning to characters that steps and values use as text. Where only the text can be
// meant, they are swapped for Unicode non-characters before parsing and swapped back after, which
// keeps every position.

const special = `:#"'{},[]@`;
const firstShield = 0xfdd0;
/** Each special character has one shield, in the same order. */
const shields = /[\ufdd0-\ufdd9]/g;

function shieldOf(character: string): string {
  return String.fromCharCode(firstShield + special.indexOf(character));
}

export function unshield(text: string): string {
  if (text.search(shields) < 0) return text;
  return text.replace(shields, (character) =>
    special.charAt(character.charCodeAt(0) - firstShield),
  );
}

/** The groups are the dash and the item. */
const listItemWithQuotes = /^([ \t]*- +)(.*["'“].*)$/gm;
/** A `${…}` may hold one further level of braces. */
const expressions = /\$\{(?:[^{}\n]|\{[^{}\n]*\})*\}/g;
const startOfTag = /(?<=[ [,])@/g;

export function shield(text: string): string {
  return text
    .replace(listItemWithQuotes, (_, dash: string, item: string) => dash + shieldSentence(item))
    .replace(expressions, (expression) => expression.replace(/[:#{},[\]]/g, shieldOf))
    .replace(startOfTag, shieldOf);
}

const quotedValues = /"(?:[^"\\]|\\.)*"|“[^”]*”|(?<!\S)'[^']*'/g;
/** This matches a step such as `"Save" should be visible`, which YAML would end at the closing quote. */
const startsWithValue = /^(?:"(?:[^"\\]|\\.)*"|'[^']*') +[^\s#:]/;
/** This matches a step such as `I click "Save"`, where words lead up to a quote with no key or other YAML syntax. */
const startsWithWords = /^(?![-{[&*!|>#"'])(?:[^"'“:#]|(?<=\S)')*["'“]/;

function shieldSentence(item: string): string {
  if (!startsWithValue.test(item) && !startsWithWords.test(item)) return item;
  const withSafeValues = item.replace(quotedValues, (value) => value.replace(/[:#]/g, shieldOf));
  return withSafeValues.replace(/^["']/, shieldOf);
}
