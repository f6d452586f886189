/** This signs in with Playwright alone, so that a fault of ours cannot keep the survey out. */
export async function signIn(page, { path, fields }) {
  await page.goto(path);
  const inputs = Object.keys(fields).map((name) => page.locator(`input[name="${name}"]`));
  for (const [index, value] of Object.values(fields).entries()) await inputs[index].fill(value);
  await inputs.at(-1).press('Enter');
  await inputs.at(-1).waitFor({ state: 'detached', timeout: 60_000 });
}
