/** What stands in one column of one row. */
export interface Slot {
  text: string;
  /** Its text without icons and controls, as a header is named. */
  label: string;
  /** Its cell is this many rows up, and the `index`th there. */
  up: number;
  index: number;
}

/** Runs in the page: the rows by column, with a merged cell in every slot that it covers. */
export function tableGrid(rows: Element[], anyCell: string): Slot[][] {
  const grid = new Map<Element, Slot[]>();
  const labelOf = (node: Node): string => {
    if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
    return node.matches('[aria-hidden=true], [hidden], select, svg')
      ? ''
      : [...node.childNodes].map(labelOf).join('') || ' ';
  };
  for (const group of new Set(rows.map((row) => row.parentNode as ParentNode))) {
    const siblings = [...group.children];
    for (const sibling of siblings) grid.set(sibling, []);
    siblings.forEach((row, line) => {
      const own = [...row.querySelectorAll(anyCell)].filter(
        (cell) => !row.contains(cell.parentElement!.closest(anyCell)),
      );
      let column = 0;
      own.forEach((cell, index) => {
        const span = (name: string): number =>
          Math.min(1000, Number(cell.getAttribute(name) ?? cell.getAttribute(`aria-${name}`)) || 1);
        const facts = { text: (cell as HTMLElement).innerText, label: labelOf(cell), index };
        while (grid.get(row)![column]) column++;
        siblings.slice(line, line + span('rowspan')).forEach((covered, up) => {
          for (let across = 0; across < span('colspan'); across++)
            grid.get(covered)![column + across] = { ...facts, up };
        });
      });
    });
  }
  return rows.map((row) =>
    Array.from(grid.get(row)!, (slot) => slot ?? { text: '', label: '', up: 0, index: -1 }),
  );
}
