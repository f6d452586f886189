// This file reads everyday YAML with js-yaml, which is about five times as fast as `yaml` but says
// less about positions and mistakes. So it gives up on any mistake, anchor, tag, escape, empty
// value or text of several lines. What it does read, it reads exactly as TreeBuilder does.
import type * as JsYaml from 'js-yaml';
import { lazy } from '../../base/library.js';
import { limits } from '../../base/limits.js';
import type { Entry, List, Mapping, Node, Scalar } from '../tree.js';
import { commentLikeTextAt } from './comments.js';
import type { Locate } from './locate.js';
import { unshield } from './shield.js';

const library = lazy<typeof JsYaml>('js-yaml');

/** Tabs, other line breaks, document markers, directives and `?` keys are left to the full parser. */
const rareSyntax = /[\t\r\u0085\u2028\u2029\ufeff]|^(?:---|\.\.\.|%)|(?:^|[ [{,])\?/m;
/** The two parsers agree on keys of up to this many characters. */
const longestKey = 500;
const longestValue = 2_000;
const absent = -1;

class GiveUp extends Error {}

/** The result is the tree of the file's only document, or undefined if the full parser must read the file. */
export function quickTree(text: string, locate: Locate): Node | undefined {
  if (rareSyntax.test(text)) return undefined;
  const yaml = library();
  try {
    return new EventReader(yaml, text, locate).document();
  } catch (error) {
    if (error instanceof GiveUp || error instanceof yaml.YAMLException) return undefined;
    throw error;
  }
}

function expect(holds: boolean): asserts holds {
  if (!holds) throw new GiveUp();
}

/** Only a comma and the closing bracket may follow the last value in `[ ]` or `{ }`. */
const closingBracket = / *(?:, *)?[\]}]/y;
/** Only spaces or a comment may follow the last value of an indented block on its line. */
const endOfLine = /(?: +#.*| *)(?:\n|$)/y;
/** An indented comment after a block may count as a part of it. */
const indentedComment = /\s* #/y;
const colonAfterKey = /:\s/y;

class EventReader {
  private readonly events: JsYaml.Event[];
  private next = 0;
  /** The node that was read last ends at this offset. */
  private end = 0;

  constructor(
    private readonly yaml: typeof JsYaml,
    private readonly text: string,
    private readonly locate: Locate,
  ) {
    this.events = yaml.parseEvents(text, {});
  }

  document(): Node {
    expect(this.events[this.next++]?.type === this.yaml.EVENT_ID.DOCUMENT);
    const tree = this.node(0);
    expect(tree.type !== 'scalar' && this.next === this.events.length - 1);
    return tree;
  }

  private node(depth: number): Node {
    const event = this.events[this.next++];
    expect(event !== undefined && 'tagStart' in event && depth < limits.nesting);
    expect(event.tagStart === absent && event.anchorStart === absent);
    if (event.type === this.yaml.EVENT_ID.SCALAR) return this.scalar(event);
    if (event.type === this.yaml.EVENT_ID.MAPPING) return this.mapping(event, depth);
    return this.list(event, depth);
  }

  private scalar({ valueStart, valueEnd, style, fast }: JsYaml.ScalarEvent): Scalar {
    // `fast` says that the text stands in the file as it is read.
    expect(fast && valueEnd - valueStart <= longestValue);
    const plain = style === this.yaml.SCALAR_STYLE.PLAIN;
    expect(!plain || commentLikeTextAt(this.text, valueEnd) === undefined);
    this.end = plain ? valueEnd : valueEnd + '"'.length;
    const text = unshield(this.text.slice(valueStart, valueEnd));
    return { type: 'scalar', text, plain, at: this.locate(valueStart, valueEnd) };
  }

  private list(event: JsYaml.SequenceEvent, depth: number): List {
    this.end = event.start + 1;
    const items: Node[] = [];
    while (this.hasMore()) items.push(this.node(depth + 1));
    return { type: 'list', items, at: this.close(event) };
  }

  private mapping(event: JsYaml.MappingEvent, depth: number): Mapping {
    this.end = event.start + 1;
    const entries: Entry[] = [];
    const keys = new Set<string>();
    while (this.hasMore()) {
      const key = this.node(depth + 1);
      expect(key.type === 'scalar' && key.text.length <= longestKey && this.sees(colonAfterKey));
      expect(key.text !== '<<' && !keys.has(key.text));
      keys.add(key.text);
      const value = this.node(depth + 1);
      expect(value.type !== 'scalar' || value.at.line === key.at.line);
      entries.push({ key, value });
    }
    return { type: 'map', entries, at: this.close(event) };
  }

  private hasMore(): boolean {
    return this.events[this.next]?.type !== this.yaml.EVENT_ID.POP;
  }

  /** The events do not say where a list or mapping ends, so that is read from the text. */
  private close({ start, style }: JsYaml.SequenceEvent | JsYaml.MappingEvent): Node['at'] {
    this.next++;
    if (style === this.yaml.COLLECTION_STYLE.FLOW) {
      expect('[{'.includes(this.text.charAt(start)));
      this.pass(closingBracket);
      const at = this.locate(start, this.end);
      expect(at.line === at.endLine);
      return at;
    }
    const isLineEnded = this.text[this.end - 1] === '\n';
    if (!isLineEnded) this.pass(endOfLine);
    expect(!this.sees(indentedComment));
    return this.locate(start, this.end);
  }

  private sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.end;
    return pattern.test(this.text);
  }

  private pass(pattern: RegExp): void {
    expect(this.sees(pattern));
    this.end = pattern.lastIndex;
  }
}
