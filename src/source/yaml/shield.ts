/**
 * YAML gives meaning to characters that steps and values use as text. Where only the text can be meant, they are
 * swapped for Unicode non-characters before parsing and swapped back after, which keeps every position.
 */
const special = `:#"'{},[]@`;
const firstShield = 0xfdd0;

const shieldAll = (text: string, characters: RegExp): string =>
  text.replace(characters, (character) =>
    String.fromCharCode(firstShield + special.indexOf(character)),
  );

export function unshield(text: string): string {
  return text.replace(/[\ufdd0-\ufdd9]/g, (character) =>
    special.charAt(character.charCodeAt(0) - firstShield),
  );
}

export function shield(text: string): string {
  return text
    .replace(
      /^([ \t]*- +)(.*["'“].*)$/gm,
      (_, dash: string, item: string) => dash + shieldSentence(item),
    )
    .replace(/\$\{(?:[^{}\n]|\{[^{}\n]*\})*\}/g, (expression) =>
      shieldAll(expression, /[:#{},[\]]/g),
    )
    .replace(/(?<=[ [,])@/g, (sign) => shieldAll(sign, /@/g));
}

const quoted = /"(?:[^"\\]|\\.)*"|“[^”]*”|(?<!\S)'[^']*'/g;
const startsWithValue = /^(?:"(?:[^"\\]|\\.)*"|'[^']*') +[^\s#:]/;
const startsWithWords = /^(?![-{[&*!|>#"'])(?:[^"'“:#]|(?<=\S)')*["'“]/;

function shieldSentence(item: string): string {
  if (!startsWithValue.test(item) && !startsWithWords.test(item)) return item;
  return shieldAll(
    item.replace(quoted, (value) => shieldAll(value, /[:#]/g)),
    /^["']/g,
  );
}
