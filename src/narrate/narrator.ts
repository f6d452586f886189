import { oneLine } from '../base/printing.js';
import { emptyRecord } from '../base/collections.js';
import type { Catalog, Keyword } from '../catalog/catalog.js';
import {
  isText,
  knownText,
  onlyExpression,
  pageOf,
  type Argument,
  type ElementArgument,
  type ElementSegment,
  type PlanStep,
  type TextArgument,
  type Value,
} from '../plan/plan.js';
import { loadFormatter, type Formatter } from './formatter.js';
import { Language, type Message } from './language.js';
import { concealed, showValue, type Knowledge } from './show.js';

export interface Sentence {
  /** This is the whole sentence, with its page and its full stop or colon. */
  text: string;
  /** The short form leaves out the page, for formats that group sentences by page. */
  short: string;
  page?: string;
  table?: string[][];
  docString?: string;
  sentences?: Sentence[];
  /** A clean-up runs when the scenario ends. */
  isCleanUp?: boolean;
  isCheck?: boolean;
}

/** This pairs a step as its author wrote it with the sentences that say what it does. */
export interface NarratedStep {
  written: string;
  origin?: 'background' | 'hook';
  /** A step has one sentence. Where an outline's rows do different things in it, it has one for each of those. */
  sentences: Sentence[];
}

/** This loads the locale files and the formatter, so that their mistakes show even when nothing is narrated. */
export function checkWording(catalog: Catalog, language?: string): void {
  new Narrator(catalog, language);
}

/** The narrator turns a plan's steps into sentences. Every format and every host gets its words here. */
export class Narrator {
  readonly language: Language;
  private readonly formatter?: Formatter;

  constructor(
    private readonly catalog: Catalog,
    code = catalog.config.language ?? 'en',
  ) {
    this.language = new Language(catalog, code);
    if (catalog.config.formatter)
      this.formatter = loadFormatter(catalog.texts, catalog.config.formatter);
  }

  narrate(steps: PlanStep[], knowledge: Knowledge): Sentence[] {
    return steps.map((step) => {
      const sentence = this.sentence(step, knowledge);
      if (this.catalog.keywords.get(step.keyword)?.isAssertion) sentence.isCheck = true;
      if (step.deferred) sentence.isCleanUp = true;
      if (step.steps) sentence.sentences = this.narrate(step.steps, knowledge);
      return sentence;
    });
  }

  /**
   * This narrates one step, without the steps that it is made of. With `inOwnWords` the sentence is the
   * step's phrase, whatever other sentences its keyword has.
   */
  sentence(step: PlanStep, knowledge: Knowledge, inOwnWords = false): Sentence {
    const { language } = this;
    const keyword = this.catalog.keywords.get(step.keyword);
    const values = this.valuesOf(step, knowledge);
    const message = keyword && this.messageFor(keyword, step, values, inOwnWords);
    const core = message?.format(values) ?? asWritten(step);
    const page = message?.names.includes('page') ? undefined : pageOf(step);

    const short = this.finish(core, step);
    const result: Sentence = { text: short, short };
    if (page !== undefined) {
      result.page = language.name(page);
      const withPage = language.word('where', { sentence: core, page: result.page });
      result.text = this.finish(withPage, step);
    }
    const custom = keyword && this.customText(keyword, step, values, result.text, knowledge);
    if (typeof custom === 'string') result.text = result.short = oneLine(custom);
    if (step.table && !keyword?.definition.eachField)
      result.table = step.table.map((row) => row.map((cell) => this.cell(cell, knowledge)));
    if (step.docString) result.docString = this.cell(step.docString, knowledge);
    return result;
  }

  private valuesOf({ args }: PlanStep, knowledge: Knowledge): Record<string, string> {
    const values = emptyRecord<string>();
    for (const name in args) {
      const argument = args[name]!;
      values[name] = this.argument(argument, knowledge);
      if (argument.type === 'page' && argument.path)
        values.path = this.quoted(argument.path, knowledge);
    }
    return values;
  }

  /** The keyword's first sentence that has a value for every placeholder is chosen. */
  private messageFor(
    keyword: Keyword,
    step: PlanStep,
    values: Record<string, string>,
    inOwnWords: boolean,
  ): Message | undefined {
    const messages = this.language.sentencesOf(keyword, step.phrase, step.not ?? false);
    const phrase = messages.at(-1);
    if (inOwnWords) return phrase;
    return messages.find(({ names }) => names.every((name) => name in values)) ?? phrase;
  }

  /** This adds the time limit, any remarks, and the full stop or colon. */
  private finish(start: string, step: PlanStep): string {
    const { language } = this;
    let sentence = start;
    if (step.within) sentence = language.word('within', { sentence, time: this.time(step.within) });
    if (step.soft && !step.steps) sentence = language.word('soft', { sentence });
    if (step.idle === 'draft') sentence = language.word('notAutomated', { sentence });
    if (step.idle === 'mocks-off') sentence = language.word('mocksOff', { sentence });
    const hasMoreBelow = step.steps ?? step.table ?? step.docString;
    return language.word(hasMoreBelow ? 'heading' : 'stop', { sentence });
  }

  private time(milliseconds: number): string {
    return milliseconds % 1000 === 0
      ? this.language.word('seconds', { count: String(milliseconds / 1000) })
      : this.language.word('milliseconds', { count: String(milliseconds) });
  }

  /** The project's formatter, if there is one, may reword the sentence. */
  private customText(
    keyword: Keyword,
    step: PlanStep,
    values: Record<string, string>,
    sentence: string,
    knowledge: Knowledge,
  ): string | undefined {
    if (!this.formatter) return undefined;
    const { element } = step.args;
    const segments = element?.type === 'element' ? element.segments : [];
    const value = step.args.value ?? Object.values(step.args).find(isText);
    return this.formatter({
      action: keyword.definition.name ?? keyword.phrases[0]?.text ?? '',
      page: pageOf(step) ?? step.ownPage,
      element: segments.findLast((segment) => segment.type === 'element')?.spec.name,
      value: isText(value) ? this.cell(value, knowledge) : undefined,
      values,
      not: step.not ?? false,
      language: this.language.code,
      sentence,
    });
  }

  private cell(argument: TextArgument, knowledge: Knowledge): string {
    return (
      concealed(argument, this.language) ?? showValue(argument.value, knowledge, this.language)
    );
  }

  private quoted(value: Value, knowledge: Knowledge): string {
    return this.language.word('quote', {
      text: oneLine(showValue(value, knowledge, this.language)),
    });
  }

  private argument(argument: Argument, knowledge: Knowledge): string {
    const { language } = this;
    if (argument.type === 'element') return this.element(argument, knowledge);
    if (argument.type === 'page') return language.name(argument.name);
    if (argument.type === 'role')
      return language.word('quote', { text: language.name(argument.name) });
    const concealment = concealed(argument, language);
    if (concealment !== undefined) return concealment;
    if (argument.type === 'word') return language.choice(knownText(argument.value) ?? '');
    const isRecord = onlyExpression(argument.value)?.type === 'record';
    return argument.type === 'number' || isRecord
      ? oneLine(showValue(argument.value, knowledge, language))
      : this.quoted(argument.value, knowledge);
  }

  element({ segments }: Pick<ElementArgument, 'segments'>, knowledge: Knowledge): string {
    const { language } = this;
    let container = '';
    for (const segment of segments) {
      if (segment.type === 'element') {
        const element = this.named(segment, knowledge);
        container = container ? language.word('in', { element, container }) : element;
      } else if ('value' in segment) {
        const value =
          segment.type === 'rowNumber'
            ? showValue(segment.value, knowledge, language)
            : this.quoted(segment.value, knowledge);
        container = language.word(segment.type, { value, container });
      } else container = language.word(segment.type, { container });
    }
    return container;
  }

  private named({ spec, for: value, nth, near }: ElementSegment, knowledge: Knowledge): string {
    const { language } = this;
    const isNamedByValue = spec.isUnlisted && value;
    let element = isNamedByValue
      ? this.quoted(value, knowledge)
      : language.word('quote', { text: language.name(spec.name) });
    if (nth) element = language.word(nth < 0 ? 'last' : 'nth', { element, count: String(nth) });
    if (value && !isNamedByValue)
      element = language.word('for', { element, value: this.quoted(value, knowledge) });
    if (near) element = language.word('near', { element, value: this.quoted(near, knowledge) });
    return element;
  }
}

/** A step that has no keyword is narrated as written, without its full stop or colon. */
function asWritten({ args: { text } }: PlanStep): string {
  const written = isText(text) ? knownText(text.value) : undefined;
  return oneLine(written ?? '').replace(/[.:]$/, '');
}
