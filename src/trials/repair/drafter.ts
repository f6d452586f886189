// This file turns mends into edits of the project's files. Elements keep their names here, and renames.ts comes on top.
import { groupBy } from '../../base/collections.js';
import { nameKey } from '../../base/names.js';
import { UsageError } from '../../base/problem.js';
import { comparePositions, place } from '../../base/range.js';
import type { Catalog, ElementSpec } from '../../catalog/catalog.js';
import { locatorKeys } from '../../catalog/elements.js';
import { editedFiles, type Edit } from '../../editor/edits.js';
import { everyUseIn } from '../../editor/name-uses.js';
import { writeNameAt } from '../../editor/rename.js';
import { setKeys, type Keys } from '../../editor/set-keys.js';
import { fitsKindWord } from '../../plan/bind/kind-words.js';
import type { Plan } from '../../plan/plan.js';
import type { NameUse } from '../../plan/scope.js';
import type { Project } from '../../project/project.js';
import type { NewDefinition } from '../../shared/authoring-protocol.js';
import { escapeExpressions } from '../../source/tokens.js';
import type { Draft } from '../trial.js';
import { isKeyColumn, keyOfMends, placeOf, usesOf, type Mend } from './breaks.js';
import { doesOnlyWhatItSays } from './read-back.js';

/** The short form finds an element by its name, so it needs no locator. */
export function keysFor({ kind, ...locator }: NewDefinition, spec: ElementSpec): Keys {
  const isShort =
    JSON.stringify(locator) === JSON.stringify({ name: escapeExpressions(spec.name) });
  const removed = Object.fromEntries(locatorKeys.map((key) => [key, undefined]));
  return { ...(kind !== spec.kind && { kind }), ...removed, ...(isShort ? {} : (locator as Keys)) };
}

export class Drafter {
  private readonly catalog: Catalog;
  private readonly drafts = new Map<string, Draft>();
  private readonly writable = new Map<string, boolean>();
  private uses: NameUse[] | undefined;

  /** `plans` are all of the project's, selected or not. */
  constructor(
    private readonly project: Project,
    private readonly plans: Plan[],
    private readonly setUp?: Plan,
  ) {
    this.catalog = project.catalog;
  }

  draftOf(mends: Mend[]): Draft {
    const key = keyOfMends(mends);
    const draft = this.drafts.get(key) ?? editedFiles(this.catalog.texts, this.editsOf(mends));
    this.drafts.set(key, draft);
    return draft;
  }

  /** A step may not take the new kind, an entry may be shared, and a name may be an expected value too. */
  canWrite(mend: Mend): boolean {
    const key = keyOfMends([mend]);
    if (!this.writable.has(key)) this.writable.set(key, this.readsBack(mend));
    return this.writable.get(key)!;
  }

  private readsBack(mend: Mend): boolean {
    // The set-up still finds the thing as it is, and no trial runs it with an edit.
    if (this.setUp && usesOf(mend.lost, this.setUp, this.catalog).length > 0) return false;
    try {
      return doesOnlyWhatItSays(mend, this.draftOf([mend]), this.project, this.plans);
    } catch (error) {
      if (error instanceof UsageError) return false;
      throw error;
    }
  }

  private editsOf(mends: Mend[]): Edit[] {
    const listed = mends.filter(({ lost }) => !lost.spec.isUnlisted);
    const inEntries = [...groupBy(listed, ({ lost }) => placeOf(lost.spec)).values()].flatMap(
      (own) =>
        setKeys(this.catalog, own[0]!.lost.spec.at, Object.assign({}, ...own.map(keysOf)) as Keys),
    );
    const inSteps = mends.flatMap((mend) => [...this.newNames(mend), ...this.newKindWords(mend)]);
    // The rows of an outline may each make the same edit of its step.
    const byPlace = new Map(inSteps.map((edit) => [`${place(edit.at)}:${edit.at.column}`, edit]));
    return [...inEntries, ...byPlace.values()];
  }

  private newNames(mend: Mend): Edit[] {
    const {
      lost,
      candidate: { words },
    } = mend;
    const isInSteps = lost.part === 'column' || (lost.part === 'element' && lost.spec.isUnlisted);
    if (!isInSteps || words === undefined || words === (lost.column ?? lost.spec.name)) return [];
    return writeNameAt(this.catalog.texts, this.placesOf(mend), words);
  }

  /** `the "Save" button` becomes `the "Save" link`. */
  private newKindWords(mend: Mend): Edit[] {
    const { lost, candidate } = mend;
    const { kind = lost.spec.kind } = candidate.definition ?? {};
    if (lost.part !== 'element' || kind === lost.spec.kind) return [];
    return this.placesOf(mend).flatMap(({ kindWord }) => {
      const stays =
        !kindWord ||
        kindWord.at.isStandIn ||
        (!lost.spec.isUnlisted && fitsKindWord(kindWord.text, kind, this.catalog));
      return stays ? [] : { at: kindWord.at, text: kind };
    });
  }

  private placesOf({ lost: { part, spec, column } }: Mend): NameUse[] {
    this.uses ??= everyUseIn(this.project);
    return this.uses.filter(
      ({ type, name, definedAt }) =>
        (type === 'column') === (part === 'column') &&
        comparePositions(definedAt, spec.at) === 0 &&
        nameKey(name) === nameKey(column ?? spec.name),
    );
  }
}

function keysOf({ lost: { part, spec, column }, candidate: { definition, words } }: Mend): Keys {
  if (part === 'key' || isKeyColumn(spec, column)) return { key: words };
  if (!definition) return {};
  if (part === 'element') return keysFor(definition, spec);
  const row = Object.entries(definition).filter(([key]) => key !== 'kind');
  return { row: Object.fromEntries(row) as Record<string, string> };
}
