// This file says in a tester's words why something cannot be read, and what to write.
import { suggest } from '../base/names.js';
import { translate } from '../base/reasons.js';
import type { ElementSpec } from '../catalog/catalog.js';
import type { Obstacle } from '../shared/protocol.js';
import { entryFor } from './entries.js';

/** `subject` is the element in the narrative's words, and `spec` is its entry, or that of the list or table concerned. */
export function describeObstacle(obstacle: Obstacle, subject: string, spec: ElementSpec): string {
  const list = spec.name;
  switch (obstacle.type) {
    case 'wordsShow': {
      const { otherKind, css } = obstacle;
      const entry = entryFor(spec.name, spec.kind, { css });
      return otherKind
        ? translate`${subject} was not found, but something of the kind "${otherKind}" shows those words. If that is meant, change the kind in the page file. If it is not, give "${spec.name}" a locator that tells them apart, such as a testId.`
        : translate`${subject} was not found, but those words show at or beside something that could be it. If that is meant, write:\n  ${entry}\nIf it is not, give "${spec.name}" a locator that tells them apart, such as a testId.`;
    }
    case 'unreadable':
      return drawnUnreadably(obstacle.words);
    case 'nearMiss':
      return translate`${subject} was not found, but the page shows "${obstacle.shown}", which differs only in case or punctuation. If that is meant, write it so.`;
    case 'noValue':
      return translate`"${list}" shows, but not as a label with a value beside it. Give it a locator, such as a testId.`;
    case 'noColumn':
      return translate`"${list}" has no column "${obstacle.name}".${suggest(obstacle.name, obstacle.columns)}`;
    case 'inOtherColumn':
      return translate`"${obstacle.name}" stands in the "${obstacle.column}" column of "${list}", and its rows are named by another. Add "key: ${obstacle.column}" to it in the page file.`;
    case 'besideOtherText':
      return translate`A row of "${list}" shows "${obstacle.name}" beside other text. Make the element that holds just its name the "key:".`;
    case 'unsureRow':
      return translate`"${list}" has a row "${obstacle.text}" that may be data, or only a notice or a heading. Say what its rows are with "row:" in the page file, as in: row: { css: "li.item" }`;
    case 'noAnchor':
      return translate`"${obstacle.words}" does not show, so nothing is near it.`;
    case 'mayBeNear':
      return translate`"${list}" shows, but seems to belong to other words than "${obstacle.words}". Say which is meant by its row or its place, as in: the first "${list}"`;
    case 'onlyInsideWord':
      return translate`A row of "${list}" has "${obstacle.name}" only inside a longer word. If that row is meant, write the whole word.`;
    case 'collapsed':
      return translate`${subject} does not show, and may be below "${obstacle.branch}", which is collapsed. For an action, write its path, as in "${obstacle.branch} > …". Before a check, expand that branch.`;
    case 'unreadNodes':
      return translate`"${list}" shows no nodes that can be read, or draws only some of them.`;
    case 'undrawnTwins':
      return translate`"${list}" stands in a list that draws only some of its rows, so its place cannot be counted. Name its row.`;
    case 'mergedKeyCells':
      return translate`Cells of "${list}" span several rows, so a column cannot name its rows. Name the row by its number, or make an element its "key:".`;
    case 'noKeys':
      return translate`No row of "${list}" has the element that its "key:" names. Correct that element's locator.`;
    case 'otherRows':
      return translate`"${list}" shows text, but no list items or table rows. Say what its rows are with "row:" in the page file.`;
    case 'loading':
      return translate`"${list}" says that it is still loading.`;
    case 'skeleton':
      return translate`"${list}" shows only grey bars, which stand in for rows that have not loaded.`;
    case 'moving':
      return translate`The rows of "${list}" are still moving.`;
  }
}

/** The other obstacles are states of the app, which no edit of a page file would mend. */
export function isFaultOfPageFile({ type }: Obstacle): boolean {
  return !['loading', 'skeleton', 'moving', 'collapsed', 'noAnchor'].includes(type);
}

export function drawnUnreadably(words: string): string {
  return translate`"${words}" is drawn on a canvas or in a closed shadow root, where no step can read it. Compare a screenshot.`;
}
