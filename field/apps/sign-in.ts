/** This signs in with Playwright alone, so that a fault of ours cannot keep the survey out. */
export async function signedInPage(browser, url, { path, fields }) {
  // Whatever a page asks of another host goes to the app instead, and so never leaves the machine.
  const context = await browser.newContext({
    baseURL: url,
    proxy: { server: url, bypass: '127.0.0.1' },
  });
  const page = await context.newPage();
  await page.goto(path);
  const inputs = Object.keys(fields).map((name) => page.locator(`input[name="${name}"]`));
  for (const [index, value] of Object.values(fields).entries()) await inputs[index].fill(value);
  await inputs.at(-1).press('Enter');
  await inputs.at(-1).waitFor({ state: 'detached', timeout: 60_000 });
  await page.waitForLoadState();
  return page;
}
