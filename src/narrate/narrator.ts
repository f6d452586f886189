import { emptyRecord } from '../base/collections.js';
import type { Catalog } from '../catalog/catalog.js';
import {
  isText,
  knownText,
  pageOf,
  type Argument,
  type ElementArgument,
  type PlanStep,
  type TextArgument,
  type Value,
} from '../plan/plan.js';
import { loadFormatter, type Formatter } from './formatter.js';
import { Language } from './language.js';
import { concealed, oneLine, showValue, type Knowledge } from './show.js';

export interface Sentence {
  /** Whole, with its page and its full stop or colon. */
  text: string;
  /** Without its page, for formats that group by page. */
  short: string;
  page?: string;
  table?: string[][];
  docString?: string;
  sentences?: Sentence[];
}

/** A step as its author wrote it, with what it does. */
export interface ToldStep {
  written: string;
  origin?: 'background' | 'hook';
  /** One; or for an outline whose rows do different things here, one of each. */
  sentences: Sentence[];
}

/** Reads the locale files and the formatter, whose mistakes would otherwise wait for a narrative. */
export function checkWording(catalog: Catalog, language?: string): void {
  new Narrator(catalog, language);
}

/** Plan steps → sentences. Every format, and every host, gets its words here. */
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

  tell(steps: PlanStep[], knowledge: Knowledge): Sentence[] {
    return steps.map((step) => {
      const sentence = this.sentence(step, knowledge);
      if (step.steps) sentence.sentences = this.tell(step.steps, knowledge);
      return sentence;
    });
  }

  /** One step, without the steps that it is made of. `inOwnWords` tells it by its phrase, whatever its keyword says. */
  sentence(step: PlanStep, knowledge: Knowledge, inOwnWords = false): Sentence {
    const { language } = this;
    const keyword = this.catalog.keywords.get(step.keyword);
    const values = emptyRecord<string>();
    for (const name in step.args) {
      const argument = step.args[name]!;
      values[name] = this.argument(argument, knowledge);
      if (argument.type === 'page' && argument.path)
        values.path = this.quoted(argument.path, knowledge);
    }
    const messages = keyword && language.sentencesOf(keyword, step.phrase, step.not ?? false);
    const message =
      messages &&
      (messages.find(({ names }) => !inOwnWords && names.every((name) => name in values)) ??
        messages.at(-1));
    const core =
      message?.format(values) ??
      oneLine(isText(step.args.text) ? (knownText(step.args.text.value) ?? '') : '').replace(
        /[.:]$/,
        '',
      );
    const page = message?.names.includes('page') ? undefined : pageOf(step);

    const finish = (start: string): string => {
      let sentence = start;
      if (step.within) {
        const time =
          step.within % 1000
            ? language.word('milliseconds', { count: String(step.within) })
            : language.word('seconds', { count: String(step.within / 1000) });
        sentence = language.word('within', { sentence, time });
      }
      if (step.soft && !step.steps) sentence = language.word('soft', { sentence });
      if (step.idle === 'draft' || step.idle === 'mocks-off')
        sentence = language.word(step.idle === 'draft' ? 'notAutomated' : 'mocksOff', { sentence });
      return language.word((step.steps ?? step.table ?? step.docString) ? 'heading' : 'stop', {
        sentence,
      });
    };
    const short = finish(core);
    const result: Sentence = { text: short, short };
    if (page !== undefined) {
      result.page = language.name(page);
      result.text = finish(language.word('where', { sentence: core, page: result.page }));
    }
    if (keyword && this.formatter) {
      const plain = (argument: Argument | undefined): string | undefined =>
        isText(argument) ? this.cell(argument, knowledge) : undefined;
      const last =
        step.args.element?.type === 'element'
          ? step.args.element.segments.findLast((segment) => segment.type === 'element')
          : undefined;
      const facts = {
        page: pageOf(step) ?? step.ownPage,
        element: last?.spec.name,
        value: plain(step.args.value ?? Object.values(step.args).find(isText)),
      };
      const action = keyword.definition.name ?? keyword.phrases[0]?.text ?? '';
      const custom = this.formatter({
        action,
        ...facts,
        values,
        not: step.not ?? false,
        language: language.code,
        sentence: result.text,
      });
      if (typeof custom === 'string') result.text = result.short = oneLine(custom);
    }
    if (step.table && !keyword?.definition.eachField)
      result.table = step.table.map((row) => row.map((cell) => this.cell(cell, knowledge)));
    if (step.docString) result.docString = this.cell(step.docString, knowledge);
    return result;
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
    const told = concealed(argument, language);
    if (told !== undefined) return told;
    if (argument.type === 'word') return language.choice(knownText(argument.value) ?? '');
    const isRecord =
      argument.value.length === 1 &&
      typeof argument.value[0] === 'object' &&
      argument.value[0].type === 'record';
    return argument.type === 'number' || isRecord
      ? oneLine(showValue(argument.value, knowledge, language))
      : this.quoted(argument.value, knowledge);
  }

  element({ segments }: Pick<ElementArgument, 'segments'>, knowledge: Knowledge): string {
    const { language } = this;
    let container = '';
    for (const segment of segments) {
      if (segment.type === 'element') {
        let element = language.word('quote', { text: language.name(segment.spec.name) });
        if (segment.for)
          element = language.word('for', { element, value: this.quoted(segment.for, knowledge) });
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
}
