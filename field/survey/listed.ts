// The witness says which controls a page has. This file asks whether a step can name each by the generated page files.
import { authoringCode } from '../../src/author/screen.js';
import { vocabularyOf } from '../../src/author/vocabulary.js';
import { openSound } from '../../src/project/project.js';
import { anyLink } from '../../src/shared/authoring-protocol.js';
import { diskTexts } from '../../src/source/texts.js';
import { newlyShown } from './witness.js';

/** Each control gets a `listing`: "listed", "by its words" for a link that is data, or "unlisted". */
export async function listingOf(page, path, root) {
  const { catalog } = openSound(diskTexts(root));
  const vocabulary = vocabularyOf(
    { catalog, url: (each) => each, testIdAttribute: 'data-testid' },
    'Surveyed',
  );
  await page.goto(path);
  await page.waitForLoadState('networkidle', { timeout: 2_000 }).catch(() => undefined);
  const shown = await newlyShown(page);
  // A menu's item and the link that it wraps are one control.
  const wrappers = await page
    .locator('[role=menuitem][data-witness]:has(a, button)')
    .evaluateAll((all) => all.map((each) => each.dataset.witness));
  const controls = shown.filter(({ kind, mark }) => kind !== 'heading' && !wrappers.includes(mark));

  const question = encodeURIComponent(JSON.stringify({ question: 'refer', vocabulary }));
  const paths =
    await page.evaluate(`((engine) => ${JSON.stringify(controls.map(({ mark }) => mark))}.map((mark) => {
    const control = document.querySelector('[data-witness="' + mark + '"]');
    return control ? JSON.parse(engine.query(control, ${JSON.stringify(question)}).textContent) : undefined;
  }))((${authoringCode()}).engine)`);

  const hasAnyLink = [...catalog.pages.values()].some(({ elements }) => elements.has('link'));
  const listingFor = (segments) => {
    const unknown = segments.find(({ type }) => type === 'new');
    if (!unknown) return 'listed';
    return unknown.name === anyLink.name && unknown.for && hasAnyLink ? 'by its words' : 'unlisted';
  };
  return controls.flatMap((control, index) =>
    paths[index] ? { ...control, listing: listingFor(paths[index]) } : [],
  );
}
