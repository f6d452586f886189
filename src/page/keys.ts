import { nearest } from '../base/names.js';

const usual = [
  'Enter',
  'Tab',
  'Escape',
  'Space',
  'Backspace',
  'Delete',
  'Insert',
  'Home',
  'End',
  'PageUp',
  'PageDown',
  'ArrowUp',
  'ArrowDown',
  'ArrowLeft',
  'ArrowRight',
  'Shift',
  'Control',
  'Alt',
  'Meta',
  'ControlOrMeta',
];
const others =
  /^(?:.|F\d+|(?:Key|Digit|Numpad|Audio|Media|Bracket|Shift|Control|Alt|Meta)\w+|\w+Lock|Back(?:quote|slash)|Minus|Equal|Comma|Period|Slash|Quote|Semicolon|ContextMenu|PrintScreen|Pause)$/su;
const aliases = new Map([
  ...usual.map((key) => [key.toLowerCase(), key] as const),
  ...Object.entries({ ctrl: 'Control', cmd: 'Meta', esc: 'Escape', return: 'Enter' }),
]);

const keysOf = (chord: string): string[] =>
  chord
    .split(/(?<=[^+])\+/)
    .map((key) => aliases.get(key.trim().toLowerCase()) ?? (key.trim() || key));

/** This spells a chord such as `ctrl+enter` as Playwright does. */
export function chordOf(written: string): string {
  return keysOf(written).join('+');
}

export function checkChord(written: string): string | undefined {
  const unknown = keysOf(written).find((key) => !usual.includes(key) && !others.test(key));
  if (unknown === undefined) return undefined;
  const near = nearest(unknown, usual);
  return `"${unknown}" is not a key. ${near ? `Did you mean "${near}"?` : 'Name one such as "Enter"; for a button, write: I click "…"'}`;
}
