// A description may be Markdown. It is read into a tree of a few harmless tags, in which all else is text.
import type { MarkedToken, Token, Tokens } from 'marked';
import { lazy } from '../base/library.js';

const marked = lazy<typeof import('marked')>('marked');

export type ProseTag =
  | 'p'
  | 'strong'
  | 'em'
  | 'del'
  | 'code'
  | 'pre'
  | 'a'
  | 'br'
  | 'ul'
  | 'ol'
  | 'li'
  | 'blockquote'
  | 'table'
  | 'tr'
  | 'th'
  | 'td';

export interface ProseElement {
  tag: ProseTag;
  content: Prose;
  href?: string;
  /** A numbered list starts at this number. */
  start?: number;
}

export type Prose = (string | ProseElement)[];

const safeAddress = /^(?:https?:\/\/|mailto:)/i;

/** Each line break is kept, as "As a …", "I want …" and "So that …" stand on lines of their own. */
export function proseOf(description: string): Prose {
  if (description === '') return [];
  return fromTokens(marked().lexer(description, { gfm: true, breaks: true }));
}

function fromTokens(tokens: Token[] = []): Prose {
  return tokens.flatMap((token) => fromToken(token as MarkedToken));
}

function fromToken(token: MarkedToken): Prose {
  const element = (tag: ProseTag, content: Prose, more = {}): Prose => [{ tag, content, ...more }];
  switch (token.type) {
    case 'paragraph':
      return element('p', fromTokens(token.tokens));
    // A description's own heading must not pass for that of a feature or a scenario.
    case 'heading':
      return element('p', element('strong', fromTokens(token.tokens)));
    case 'strong':
    case 'em':
    case 'del':
    case 'blockquote':
      return element(token.type, fromTokens(token.tokens));
    case 'codespan':
      return element('code', [token.text]);
    case 'code':
      return element('pre', [token.text]);
    case 'br':
      return element('br', []);
    // A picture becomes a link, so that opening the narrative asks no server for anything.
    case 'image':
    case 'link': {
      if (!safeAddress.test(token.href)) return [token.raw];
      const words = token.type === 'link' ? fromTokens(token.tokens) : [token.text || token.href];
      return element('a', words, { href: token.href });
    }
    case 'list': {
      const items = token.items.flatMap((item) => element('li', itemContent(item)));
      return token.ordered ? element('ol', items, { start: token.start }) : element('ul', items);
    }
    case 'table': {
      const row = (tag: 'th' | 'td', cells: Tokens.TableCell[]): Prose =>
        element(
          'tr',
          cells.flatMap(({ tokens }) => element(tag, fromTokens(tokens))),
        );
      const body = token.rows.flatMap((cells) => row('td', cells));
      return element('table', [...row('th', token.header), ...body]);
    }
    case 'text':
      return token.tokens ? fromTokens(token.tokens) : [token.raw];
    case 'escape':
      return [token.text];
    case 'html':
      return token.block ? element('p', withBreaks(token.raw.trim())) : [token.raw];
    default:
      return [];
  }
}

function itemContent({ task, checked, tokens }: Tokens.ListItem): Prose {
  const box = checked ? '☑ ' : '☐ ';
  return [...(task ? [box] : []), ...fromTokens(tokens)];
}

function withBreaks(text: string): Prose {
  const lineBreak: ProseElement = { tag: 'br', content: [] };
  return text.split('\n').flatMap((line, index) => (index > 0 ? [lineBreak, line] : [line]));
}
