import type * as YAML from 'yaml';
import { lazy } from '../../base/library.js';
import { limits } from '../../base/limits.js';
import type { Problems } from '../../base/problem.js';
import { startOf } from '../../base/range.js';
import { fenceProblem } from '../markdown-fence.js';
import { readText } from '../read-text.js';
import type { Texts } from '../texts.js';
import { isBlank, type Node } from '../tree.js';
import { explainYamlError } from './errors.js';
import { locatorOf, type Locate } from './locate.js';
import { quickTree } from './quick-tree.js';
import { shield } from './shield.js';
import { tooDeep, TreeBuilder } from './tree-builder.js';

export const yamlLibrary = lazy<typeof YAML>('yaml');

export function readYaml(texts: Texts, file: string, problems: Problems): Node[] {
  const text = readText(texts, file, problems);
  const known = texts.parsed?.get(file);
  if (known?.text === text) return known.documents;
  const documents = parseYaml(text, file);
  texts.parsed?.set(file, { text, documents });
  return documents;
}

/** Each document that has content gives one tree. */
export function parseYaml(original: string, file: string): Node[] {
  if (plainlyTooDeep.test(original)) throw tooDeep(startOf(file));
  const text = shield(plainIndentation(original));
  const locate = locatorOf(text, file);
  const tree = quickTree(text, locate);
  return tree ? [tree] : fullTrees(text, locate, original);
}

/** The library's own nodes give the offsets that an edit needs. They are read as `parseYaml` reads them. */
export function yamlNodes(original: string): (YAML.ParsedNode | null)[] {
  const text = shield(plainIndentation(original));
  const documents = yamlLibrary().parseAllDocuments(text, { schema: 'failsafe' });
  return documents.map(({ contents }) => contents);
}

/** The full parser reads any YAML, and explains what is wrong with it. `text` is `original` after `shield`. */
export function fullTrees(text: string, locate: Locate, original: string): Node[] {
  const yaml = yamlLibrary();
  // TreeBuilder finds repeated keys: the library's own check takes quadratic time.
  const options = { schema: 'failsafe', uniqueKeys: false, prettyErrors: false } as const;
  return yaml.parseAllDocuments(text, options).flatMap((document) => {
    const error = firstError(document);
    if (error) {
      const at = locate(error.pos[0], error.pos[0]);
      throw fenceProblem('yaml-syntax', original, at.file) ?? explainYamlError(error, at, original);
    }
    const tree = new TreeBuilder(yaml, text, locate).document(document.contents);
    return isBlank(tree) ? [] : [tree];
  });
}

/** The parser only warns of a `!word` that it takes for a tag, and drops the word. */
function firstError({ errors, warnings }: YAML.Document.Parsed): YAML.YAMLError | undefined {
  return errors[0] ?? warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
}

/** This matches a line's indentation, its dash, and a key with a no-break space after it. */
const beforeValue = /^[ \u00a0]*(?:-[ \u00a0]+)?(?:[\w ]+:\u00a0)?/gm;

/** Word and web pages indent with no-break spaces, which YAML would take for text. */
function plainIndentation(text: string): string {
  if (!text.includes('\u00a0')) return text;
  return text.replace(beforeValue, (start) => start.replaceAll('\u00a0', ' '));
}

/** The parser recurses, so depth that is plain to see is refused before it starts. */
const plainlyTooDeep = new RegExp(`(?:[[{]\\s*|- ){${limits.nesting + 1}}`);
