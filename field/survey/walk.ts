// The walk shows each page of an app as it opens, and then with each of its menus and dialogs open.
import { activity } from '../../src/page/activity/activity.js';
import { pollFor } from '../../src/page/waiting.js';

const maxOpenedOnPage = 6;

/** `inspect(view)` is called for each view. `view.restore()` shows it afresh. */
export async function walk(page, { paths, openers }, inspect) {
  const requests = activity();
  requests.watch(page.context());
  const settle = async () => {
    requests.of(page).noteActionEnd();
    await requests.settle(page);
    const isStill = () => document.getAnimations().every((each) => each.playState !== 'running');
    await pollFor(undefined, 1_000, async () => (await page.evaluate(isStill)) || undefined);
  };
  const candidates = page
    .locator(`${openers}, [aria-haspopup]:not([aria-haspopup=false])`)
    .visible();
  const opened = new Set();

  for (const path of paths) {
    const open = async () => {
      await page.goto(path);
      await settle();
    };
    await open();
    const descriptions = await candidates.evaluateAll((all) =>
      all.map((each) => `${each.className} ${each.innerText.trim() || each.title}`.slice(0, 120)),
    );
    await inspect({ path, settle });

    // An opener that stands on many pages or in many rows is opened once.
    const unopened = [...new Set(descriptions)].filter((each) => !opened.has(each));
    for (const description of unopened.slice(0, maxOpenedOnPage)) {
      opened.add(description);
      await open();
      const click = async () => {
        await candidates.nth(descriptions.indexOf(description)).click({ timeout: 2_000 });
        await settle();
      };
      await inspect({ path, settle, opener: description, click });
    }
  }
}
