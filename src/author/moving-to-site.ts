// An entry that turns out to be shared moves from its page to the site's, if no step can notice.
import type { Catalog } from '../catalog/catalog.js';
import { editableText, removeElement, type Addition } from './page-file.js';
import { twinOn } from './site-page.js';

export interface Move {
  file: string;
  name: string;
}

/**
 * This takes the twins of the site's new entries out of other pages, unless a step or code may name them there. `edited`
 * gets the files' new texts.
 */
export function removeTwins(
  additions: Addition[],
  catalog: Catalog,
  isUsed: (name: string) => boolean,
  edited: Map<string, string>,
): Move[] {
  const pages = [...catalog.pages.values()].filter(({ path }) => path !== undefined);
  const twins = pages.flatMap((page) =>
    additions
      .flatMap((addition) => twinOn(page, addition) ?? [])
      .map((element) => ({ page, element })),
  );
  return twins.flatMap(({ page, element: { spec } }) => {
    const { file } = page.at;
    const text = edited.get(file) ?? editableText(page, catalog);
    const shorter = text && !isUsed(spec.name) && removeElement(text, page.name, spec.name);
    if (!shorter) return [];
    edited.set(file, shorter);
    return { file, name: spec.name };
  });
}
