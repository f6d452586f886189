// This file compares two lists of lines.
import { lazy } from '../../base/library.js';
import type { Hunk } from './changes.js';

const diff = lazy<typeof import('diff')>('diff');

export function lineChanges(before: string[], after: string[]): Hunk {
  const changes = diff().diffArrays(before, after);
  return changes.flatMap((change) => change.value.map((text) => ({ sign: signOf(change), text })));
}

function signOf({ added, removed }: { added: boolean; removed: boolean }): Hunk[number]['sign'] {
  if (added) return '+';
  return removed ? '-' : ' ';
}
