import { nearest } from '../base/names.js';
import type { Problems } from '../base/problem.js';
import { partOf, place, type Range } from '../base/range.js';
import { quoteAll } from '../base/text.js';
import type { Definition, ExamplesBlock } from './scenario.js';

/** The lint reports shapes that the syntax allows, but with which a scenario would test less than its author thinks. */
export function lintDefinition(definition: Definition, problems: Problems): void {
  const { at, steps, examples, isOutline } = definition;
  const lacksSteps = steps.length === 0 && !hasTag(definition, '@manual');
  if (lacksSteps && hasTag(definition, '@draft')) {
    const message = 'This draft has no steps yet.';
    problems.add({ code: 'no-steps', severity: 'warning', at, message, draft: place(at) });
  } else if (lacksSteps) {
    const message =
      'This scenario has no steps, so it would pass without testing anything. ' +
      'Add steps, or tag it @draft.';
    problems.error('no-steps', at, message);
  }
  if (isOutline && examples.length === 0) {
    const message = 'This outline has no Examples. Add a table with a header and at least one row.';
    problems.error('no-examples', at, message);
  }
  for (const block of examples) lintExamples(definition, block, problems);
}

function hasTag({ tags, feature, rule }: Definition, tag: string): boolean {
  return [...tags, ...feature.tags, ...(rule?.tags ?? [])].includes(tag);
}

function lintExamples(definition: Definition, block: ExamplesBlock, problems: Problems): void {
  const { rows, columns, at } = block;
  if (rows.length === 0) {
    const message =
      'These Examples have no rows, so nothing would run. Add a row below the header.';
    problems.error('no-examples', at, message);
  } else {
    new PlaceholderLint(columns, problems).lint(definition);
  }
  const repeated = columns.find((column, index) => columns.indexOf(column) !== index);
  if (repeated !== undefined)
    problems.error('duplicate-name', at, `Two columns are named "${repeated}". Rename one.`);
}

/** This matches `<name>`, but not a tag with attributes, an e-mail address or a URL. */
const placeholder = /<([\p{L}\p{N}_][^<>"=@/\n]{0,80})>/gu;
const htmlTags = /^(?:a|b|i|p|u|br|hr|em|h\d|li|ul|ol|div|img|span|strong|script)$/i;

interface Strictness {
  /** The text stands in the file as it is, so a problem can point at a part of it. */
  isVerbatim?: boolean;
  /** Angle brackets may well be text here, so only a misspelt column is a mistake. */
  onlyNearMisses?: boolean;
}

/** This lint reports placeholders that name no column of one Examples block. */
class PlaceholderLint {
  private readonly known: Set<string>;

  constructor(
    private readonly columns: string[],
    private readonly problems: Problems,
  ) {
    this.known = new Set(columns.map((column) => column.normalize()));
  }

  lint(definition: Definition): void {
    this.lintText(definition.name, definition.at, { onlyNearMisses: true });
    for (const { text, at, call, table, docString } of definition.steps) {
      this.lintText(text, at, { isVerbatim: !call });
      for (const cell of table?.flat() ?? [])
        this.lintText(cell.text, cell.at, { isVerbatim: true });
      if (docString) {
        const { content } = docString;
        const isMarkup = content.includes('</') || content.includes('/>');
        this.lintText(content, docString.at, { onlyNearMisses: isMarkup });
      }
    }
  }

  private lintText(text: string, at: Range, { isVerbatim, onlyNearMisses }: Strictness): void {
    for (const match of text.matchAll(placeholder)) {
      const [written, column = ''] = match;
      if (this.known.has(column.normalize())) continue;
      const isTag = text.includes(`</${column}>`) || htmlTags.test(column);
      if (isTag) continue;
      const near = nearest(column, this.columns);
      const isTypeArgument = /\w/.test(text.charAt(match.index - 1));
      if ((onlyNearMisses || isTypeArgument) && near === undefined) continue;
      const fix =
        near === undefined
          ? `The columns are ${quoteAll(this.columns)}.`
          : `Did you mean <${near}>?`;
      this.problems.add({
        code: 'unknown-placeholder',
        // Gherkin leaves an unknown placeholder as text, and the author may mean that.
        severity: near === undefined ? 'warning' : 'error',
        at: isVerbatim ? partOf(at, match.index, written.length) : at,
        subject: column,
        suggestion: near && `<${near}>`,
        message: `The Examples have no column "${column}". ${fix}`,
      });
    }
  }
}
