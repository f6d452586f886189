// This file says in a tester's words why something cannot be read, and what to write.
import { suggest } from '../base/names.js';
import { translate } from '../base/reasons.js';
import type { Obstacle } from '../shared/protocol.js';

/** `subject` is the element in the narrative's words, and `list` is the name of the list or table concerned. */
export function describeObstacle(obstacle: Obstacle, subject: string, list: string): string {
  switch (obstacle.type) {
    case 'nearMiss':
      return translate`${subject} was not found, but the page shows "${obstacle.shown}", which differs only in case or punctuation. If that is meant, write it so.`;
    case 'noColumn':
      return translate`"${list}" has no column "${obstacle.name}".${suggest(obstacle.name, obstacle.columns)}`;
    case 'inOtherColumn':
      return translate`"${obstacle.name}" stands in the "${obstacle.column}" column of "${list}", and its rows are named by another. Add "key: ${obstacle.column}" to it in the page file.`;
    case 'besideOtherText':
      return translate`A row of "${list}" shows "${obstacle.name}" beside other text. Make the element that holds just its name the "key:".`;
    case 'mergedKeyCells':
      return translate`Cells of "${list}" span several rows, so a column cannot name its rows. Name the row by its number, or make an element its "key:".`;
    case 'noKeys':
      return translate`No row of "${list}" has the element that its "key:" names. Correct that element's locator.`;
    case 'otherRows':
      return translate`"${list}" shows text, but no list items or table rows. Say what its rows are with "row:" in the page file.`;
    case 'loading':
      return translate`"${list}" says that it is still loading.`;
    case 'moving':
      return translate`The rows of "${list}" are still moving.`;
  }
}
