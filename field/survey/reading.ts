// This tries the first three laws on every view of an app.
import { changesBy, checksOn } from './checking-law.js';
import { tryNaming } from './naming-laws.js';
import { Steps } from './steps.js';
import { walk } from './walk.js';
import { newlyShown } from './witness.js';

/** The same control, or the same check of it, is tried once, on the first view that has it. */
export async function surveyReading(page, app, { url, log }) {
  const steps = new Steps(page, url);
  const tried = new Set();
  const isNew = (key) => !tried.has(key) && tried.add(key);
  const found = { views: 0, controls: [], checks: [] };

  await walk(page, app, async ({ path, opener, click, settle }) => {
    if (click) {
      await newlyShown(page);
      const isOpened = await click().then(
        () => true,
        () => false,
      );
      if (!isOpened) return;
    }
    found.views++;
    const view = { path, opener };
    const controls = await newlyShown(page);
    for (const control of controls)
      if (isNew(`${control.kind} ${control.place} ${control.wordings}`))
        found.controls.push({ ...view, ...control, ...(await tryNaming(steps, control)) });

    for (const { step, key } of await checksOn(page, controls, app)) {
      if (!isNew(key)) continue;
      const changes = await changesBy(step, { steps, log, settle, app });
      found.checks.push({ ...view, key, changes });
      // The marks may have gone with the document.
      if (changes.length > 0) break;
    }
  });
  steps.close();
  return found;
}
