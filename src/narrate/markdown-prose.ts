// This file writes a description as Markdown again, with only the markup that `proseOf` has let through.
import { code, codeBlock, plain, webLink } from './markdown-text.js';
import { proseOf, type Prose, type ProseElement } from './prose.js';

const emphases = { strong: '**', em: '*', del: '~~' };
const blockTags = ['p', 'pre', 'ul', 'ol', 'blockquote', 'table'];

export function descriptionBlocks(description: string): string[] {
  return blocksOf(proseOf(description));
}

/** Text between blocks, as in a list's item, is a block of its own. */
function blocksOf(prose: Prose): string[] {
  const blocks: string[] = [];
  let run: Prose = [];
  const endRun = (): void => {
    if (run.length > 0) blocks.push(inline(run));
    run = [];
  };
  for (const node of prose) {
    if (typeof node === 'string' || !blockTags.includes(node.tag)) run.push(node);
    else {
      endRun();
      blocks.push(block(node));
    }
  }
  endRun();
  return blocks;
}

function block({ tag, content, start = 1 }: ProseElement): string {
  const children = content.filter((node) => typeof node !== 'string');
  switch (tag) {
    case 'pre':
      return codeBlock(textOf(content)).join('\n');
    case 'blockquote':
      return blocksOf(content).join('\n\n').replace(/^/gm, '> ');
    case 'ul':
    case 'ol':
      return children
        .map((item, index) => listItem(tag === 'ul' ? '- ' : `${start + index}. `, item))
        .join('\n');
    case 'table': {
      const [header = [], ...rows] = children.map((row) =>
        row.content.map((cell) => inline([cell]).replace(/(?<!\\)\|/g, '\\|')),
      );
      const lines = [header, header.map(() => '---'), ...rows];
      return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
    }
    default:
      return inline(content);
  }
}

function listItem(marker: string, { content }: ProseElement): string {
  const text = blocksOf(content).join('\n\n');
  return marker + text.replace(/\n(?=.)/g, `\n${' '.repeat(marker.length)}`);
}

function inline(prose: Prose): string {
  let written = '';
  let text = '';
  // Neighbouring texts are escaped as one, since only together they may look like markup.
  const endText = (): void => {
    const startsLine = written === '' || written.endsWith('\n');
    written += (!startsLine && text.startsWith(' ') ? ' ' : '') + plain(text);
    text = '';
  };
  for (const node of prose) {
    if (typeof node === 'string') text += node;
    else {
      endText();
      written += inlineElement(node);
    }
  }
  endText();
  return written;
}

function inlineElement({ tag, content, href = '' }: ProseElement): string {
  switch (tag) {
    case 'br':
      return '  \n';
    case 'code':
      return code(textOf(content));
    case 'a':
      return webLink(inline(content), href);
    case 'strong':
    case 'em':
    case 'del':
      return emphases[tag] + inline(content) + emphases[tag];
    default:
      return inline(content);
  }
}

function textOf(prose: Prose): string {
  return prose.filter((node) => typeof node === 'string').join('');
}
