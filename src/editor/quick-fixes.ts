// This file makes the quick fixes that an editor offers for a problem.
import path from 'node:path';
import { addElements } from '../author/page-file.js';
import { nameKey } from '../base/names.js';
import { Problems, type Problem } from '../base/problem.js';
import { rangeBetween, rangeInText, type Range } from '../base/range.js';
import { keywordLines } from '../plan/match/new-keyword.js';
import { readFile, type Project } from '../project/project.js';
import { yamlExtension } from '../source/files.js';
import { endOfRange, insertion, textIn, textOfFile, type Edit } from './edits.js';
import { isScenarioFile } from './name-uses.js';
import { writeName } from './write-name.js';

export interface QuickFix {
  title: string;
  edits: Edit[];
  /** This file does not exist yet, and must be created before the edits apply. */
  newFile?: string;
}

export function quickFixesFor(project: Project, problem: Problem): QuickFix[] {
  return [
    applySuggestion(project, problem),
    addElement(project, problem),
    addKeyword(project, problem),
  ].filter((fix) => fix !== undefined);
}

function applySuggestion(
  { catalog: { texts } }: Project,
  { at, suggestion, missingPhrase }: Problem,
): QuickFix | undefined {
  if (suggestion === undefined || at.isStandIn) return undefined;
  const text = textOfFile(texts, at.file);
  const written = textIn(text, at);
  const title = `Change to: ${suggestion}`;
  if (missingPhrase !== undefined) return { title, edits: [stepEdit(text, at, suggestion)] };
  // A name that comes from a cell or a parameter is written elsewhere, so it cannot be fixed here.
  if (/\$\{|</.test(written) && !suggestion.startsWith('<')) return undefined;
  if (suggestion.startsWith('<')) return { title, edits: [{ at, text: suggestion }] };

  const width = /^(?:\\"|''|["'“„«「])/.exec(written)?.[0].length ?? 0;
  const inner = { ...at, column: at.column + width, endColumn: at.endColumn - width };
  return { title, edits: writeName(texts, at.file, [inner], suggestion) };
}

/** In YAML, a step is escaped for the quotes around it, or is put in quotes if it needs them. */
function stepEdit(text: string, at: Range, step: string): Edit {
  if (!yamlExtension.test(at.file)) return { at, text: step };
  const before = text.split('\n')[at.line - 1]?.slice(0, at.column - 1) ?? '';
  const [, mark, keyword] = /- +(?:step: +)?(['"]?)(.*)$/.exec(before) ?? [];
  if (mark === '"') return { at, text: JSON.stringify(step).slice(1, -1) };
  const doubled = step.replaceAll("'", "''");
  if (mark === "'") return { at, text: doubled };
  return { at, text: !keyword && /^["']|: | #/.test(step) ? `'${doubled}'` : step };
}

function wholeFile(text: string, file: string): Range {
  return rangeBetween(file, { line: 1, column: 1 }, rangeInText(text, text.length, file, 0));
}

/** The new element gets the first kind that the step accepts. */
function addElement(
  project: Project,
  { code, at, missingName, lackingPage }: Problem,
): QuickFix | undefined {
  const { catalog, binder } = project;
  const page = catalog.pages.get(nameKey(lackingPage ?? ''));
  if (
    code !== 'unknown-element' ||
    missingName === undefined ||
    !page ||
    !yamlExtension.test(page.at.file)
  )
    return undefined;

  const steps = isScenarioFile(catalog, at.file)
    ? readFile(project, at.file, new Problems()).definitions.flatMap(
        ({ background, steps: own }) => [...background, ...own],
      )
    : [];
  const step = steps.findLast((each) => each.at.line <= at.line);
  const keyword =
    binder.reader.matchText(step?.text ?? '')[0]?.keyword ??
    catalog.keywords.get(step?.call?.name.text ?? '');
  const kind = keyword?.definition.kinds?.[0] ?? (keyword?.isAssertion ? 'text' : 'button');

  const { file } = page.at;
  const original = textOfFile(catalog.texts, file);
  const { text, left } = addElements(original, page.name, [
    { within: [], name: missingName, definition: kind },
  ]);
  if (left.length > 0) return undefined;
  return {
    title: `Add "${missingName}: ${kind}" to the ${page.name} page`,
    edits: [{ at: wholeFile(original, file), text }],
  };
}

function addKeyword({ catalog }: Project, { missingPhrase }: Problem): QuickFix | undefined {
  if (missingPhrase === undefined) return undefined;
  const file = path.posix.join(catalog.config.folders.steps, 'keywords.yaml');
  const exists = catalog.texts.kindOf(file) !== undefined;
  const text = exists ? textOfFile(catalog.texts, file) : '';
  const title = `Create the keyword "${missingPhrase}" in ${file}`;

  const heading = /^keywords: *(?:#.*)?\n(?:\s*(?:#.*)?\n)*( *)/m.exec(text);
  if (heading) {
    const below = { file, line: rangeInText(text, heading.index, file).line + 1, column: 1 };
    return {
      title,
      edits: [insertion(below, `${keywordLines(missingPhrase, heading[1] || '  ').join('\n')}\n`)],
    };
  }
  const separator = text.trim() ? '\n---\n' : '';
  const end = endOfRange(wholeFile(text, file));
  return {
    title,
    newFile: exists ? undefined : file,
    edits: [insertion(end, `${separator}keywords:\n${keywordLines(missingPhrase).join('\n')}\n`)],
  };
}
