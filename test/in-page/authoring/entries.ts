import { Additions } from '../../../src/author/additions.js';
import { newPageFile } from '../../../src/author/page-file.js';
import { isWorthListing } from '../../../src/author/survey.js';
import { MemoryProject } from '../../unit/support/memory-project.js';
import { inPage } from '../harness.js';
import { vocabularyWith } from './vocabulary.js';

const { catalog } = new MemoryProject({}).open();

/** These are the lines that `generate page` writes for the markup, by page. Links lead to an address on loopback. */
export async function entriesFor(html) {
  const things = await inPage(
    `<base href="http://127.0.0.1:8123/">${html}`,
    ({ survey }, _, vocabulary) => survey(vocabulary),
    vocabularyWith(),
  );
  const additions = new Additions(catalog, 'Site');
  for (const thing of things.filter(isWorthListing)) additions.name(thing, () => 'Shop');
  const linesOf = (page) =>
    newPageFile({ page }, additions.of(page))
      .split('\n')
      .slice(2, -1)
      .map((line) => line.slice(2));
  return { own: linesOf('Shop'), site: linesOf('Site') };
}
