// Where the words that a person sees have changed, the element is renamed, so that the narrative stays true.
import { nameKey } from '../../base/names.js';
import { Problems, UsageError } from '../../base/problem.js';
import type { Catalog } from '../../catalog/catalog.js';
import { editedFiles, type Edit } from '../../editor/edits.js';
import { formattable, formatGherkin } from '../../editor/format.js';
import { rename } from '../../editor/rename.js';
import { setKeys } from '../../editor/set-keys.js';
import { openTexts, type Project } from '../../project/project.js';
import { namingKeys } from '../../shared/element-stage.js';
import { escapeRegExp } from '../../shared/regexp.js';
import { withUnsaved } from '../../source/texts.js';
import type { Draft } from '../trial.js';
import { placeOf, type Mend } from './breaks.js';
import { keysFor, type Drafter } from './drafter.js';
import { listedSpecs } from './read-back.js';

export interface FinalDraft {
  draft: Draft;
  /** These mends have renamed their elements so. */
  names: Map<Mend, string>;
  /** Code, specs and locale files that have an old name are left for a person. */
  notes: string[];
}

/** "Login button" follows its words to "Sign in button". The best name comes first, since it may be taken. */
function newNamesOf({ lost: { part, spec }, candidate: { words } }: Mend): string[] {
  const [old] = namingKeys.flatMap((key) => spec.locator[key] ?? []);
  if (part !== 'element' || spec.isUnlisted || !old || !words || nameKey(old) === nameKey(words))
    return [];
  if (nameKey(old) === nameKey(spec.name)) return [words, `${words} ${spec.kind}`];
  const wholeWords = new RegExp(`(?<=^| )${escapeRegExp(old)}(?= |$)`, 'iu');
  return wholeWords.test(spec.name) ? [spec.name.replace(wholeWords, () => words)] : [];
}

/** The mends in `keepingNames` only get new locators. */
export function finalDraft(
  mends: Mend[],
  project: Project,
  drafter: Drafter,
  keepingNames: Mend[] = [],
): FinalDraft {
  const renaming = mends.filter(
    (mend) => newNamesOf(mend).length > 0 && !keepingNames.includes(mend),
  );
  const final = {
    draft: new Map(drafter.draftOf(mends.filter((mend) => !renaming.includes(mend)))),
    names: new Map<Mend, string>(),
    notes: [] as string[],
  };
  const open = (): Project =>
    openTexts(withUnsaved(project.catalog.texts, final.draft), new Problems());
  const apply = ({ catalog }: Project, edits: Edit[]): void => {
    for (const [file, content] of editedFiles(catalog.texts, edits)) final.draft.set(file, content);
  };

  const places = listedSpecs(project.catalog).map(placeOf);
  for (const mend of renaming) {
    const index = places.indexOf(placeOf(mend.lost.spec));
    const before = open();
    const renamed = firstRename(before, index, newNamesOf(mend));
    if (renamed) {
      apply(before, renamed.edits);
      final.names.set(mend, renamed.name);
      final.notes.push(...renamed.notes);
    }
    const after = open();
    const spec = listedSpecs(after.catalog)[index]!;
    apply(after, setKeys(after.catalog, spec.at, keysFor(mend.candidate.definition!, spec)));
  }
  return { ...final, draft: stillFormatted(final.draft, project.catalog) };
}

/** A longer or shorter name puts a table out of line, and `format --check` would then fail. */
function stillFormatted(draft: Draft, { texts, config }: Catalog): Draft {
  const edited = [...draft].map(([file, content]): [string, Buffer] => {
    if (!formattable.test(file)) return [file, content];
    const format = (text: string): string | undefined =>
      formatGherkin(text, file, config.dialect ?? 'en', new Problems());
    const before = texts.read(file).toString();
    const after = format(before) === before ? format(content.toString()) : undefined;
    return [file, after === undefined ? content : Buffer.from(after)];
  });
  return new Map(edited);
}

function firstRename(
  project: Project,
  index: number,
  names: string[],
): (ReturnType<typeof rename> & { name: string }) | undefined {
  const { name: old, at } = listedSpecs(project.catalog)[index]!;
  for (const name of names) {
    try {
      return {
        name,
        ...rename(project, { type: 'element', name: old, definedAt: at }, name, {
          followsApp: true,
        }),
      };
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
    }
  }
  return undefined;
}
