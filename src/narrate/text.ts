import { oneLine } from '../base/printing.js';
import type { Plan } from '../plan/plan.js';
import type { Draw } from '../plan/values/fakes.js';
import type { Heading } from '../source/scenario.js';
import type { Narrator, Sentence } from './narrator.js';

/** A dry run draws a scenario's fake values from the seed and a fixed date. */
export function dryDraw({ scenario }: Plan, seed: number): Draw {
  return { seed, key: scenario.key, retry: 0, now: new Date(0) };
}

/** This narrates one file's plans as blocks of text, which the caller joins with empty lines. */
export function textBlocks(plans: Plan[], narrator: Narrator, seed: number): string[] {
  const blocks: string[] = [];
  const title = (word: 'feature' | 'rule' | 'scenario', name: string): string =>
    `${narrator.language.word(word)}: ${oneLine(name)}`.trimEnd();
  let feature: Heading | undefined;
  let rule: Heading | undefined;
  for (const plan of plans) {
    const { definition, name } = plan.scenario;
    if (definition.feature !== feature)
      blocks.push(`${title('feature', definition.feature.name)}\n`);
    if (definition.rule && definition.rule !== rule)
      blocks.push(`  ${title('rule', definition.rule.name)}\n`);
    ({ feature, rule } = definition);
    const indent = rule ? '    ' : '  ';
    const sentences = narrator.narrate(plan.steps, { draw: dryDraw(plan, seed) });
    blocks.push(`${indent}${title('scenario', name)}\n${sentenceLines(sentences, `${indent}  `)}`);
  }
  return blocks;
}

export function setUpBlock(setUp: Plan, narrator: Narrator, seed: number): string {
  const sentences = narrator.narrate(setUp.steps, { draw: dryDraw(setUp, seed) });
  const heading = narrator.language.word('heading', { sentence: narrator.language.word('setUp') });
  return `${heading}\n${sentenceLines(sentences, '  ')}`;
}

export function sentenceLines(sentences: Sentence[], indent: string): string {
  let text = '';
  for (const sentence of sentences) {
    text += `${indent}${sentence.text}\n`;
    for (const line of attachmentLines(sentence)) text += `${`${indent}  ${line}`.trimEnd()}\n`;
    if (sentence.sentences) text += sentenceLines(sentence.sentences, `${indent}  `);
  }
  return text;
}

export function attachmentLines({
  table,
  docString,
}: Pick<Sentence, 'table' | 'docString'>): string[] {
  const lines = table ? tableLines(table) : [];
  if (docString === undefined) return lines;
  return [...lines, '"""', ...docString.split('\n').map(oneLine), '"""'];
}

function tableLines(table: string[][]): string[] {
  const rows = table.map((row) => row.map((cell) => oneLine(cell).replaceAll('|', '\\|')));
  const widthOf = (column: number): number =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0);
  const widths = rows[0]?.map((_, column) => widthOf(column)) ?? [];
  return rows.map((row) => {
    const padded = row.map((cell, column) => cell.padEnd(widths[column] ?? 0));
    return `| ${padded.join(' | ')} |`;
  });
}
