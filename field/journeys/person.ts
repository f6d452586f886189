/** A person uses the real pointer and keys, and looks at each page before going on. */
export class Person {
  constructor(page) {
    this.page = page;
  }

  async click(target, options) {
    await this.moveTo(target);
    await this.find(target).click(options);
    await this.look();
  }

  async doubleClick(target) {
    await this.find(target).dblclick();
    await this.look();
  }

  link(name) {
    return this.click(
      this.page.getByRole('link', { name, exact: typeof name === 'string' }).visible(),
    );
  }

  button(name) {
    return this.click(
      this.page.getByRole('button', { name, exact: typeof name === 'string' }).visible(),
    );
  }

  /** What the field held is typed over. */
  async type(target, text) {
    await this.click(target);
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.type(text, { delay: 15 });
  }

  async press(key) {
    await this.page.keyboard.press(key);
    await this.look();
  }

  async select(target, label) {
    await this.find(target).selectOption({ label });
    await this.look();
  }

  /** The pointer passes over whatever lies on its way. */
  async moveTo(target) {
    await this.find(target).scrollIntoViewIfNeeded();
    const { x, y, width, height } = await this.find(target).boundingBox();
    await this.page.mouse.move(x + width / 2, y + height / 2, { steps: 4 });
  }

  /** This uses "Check content" in the recorder's bar. */
  async check(target) {
    await this.find(target).waitFor();
    const { x, y, width, height } = await this.page.locator('readthrough-bar').boundingBox();
    await this.page.mouse.click(x + width - 260, y + height / 2);
    await this.find(target).click({ force: true });
  }

  async signIn({ fields }) {
    for (const [name, value] of Object.entries(fields))
      await this.type(`input[name="${name}"]`, value);
    await this.press('Enter');
  }

  find(target) {
    return (typeof target === 'string' ? this.page.locator(target).visible() : target).first();
  }

  /** A person reads until the page has stopped loading and changing. */
  async look() {
    const isStill = () =>
      new Promise((resolve) => {
        let timer = setTimeout(resolve, 500);
        const changes = new MutationObserver(() => {
          clearTimeout(timer);
          timer = setTimeout(resolve, 500);
        });
        changes.observe(document.body, { subtree: true, childList: true });
        setTimeout(resolve, 3_000);
      });
    await this.page.evaluate(isStill).catch(() => undefined);
    // An app may keep a stream open for good.
    await this.page.waitForLoadState('networkidle', { timeout: 1_500 }).catch(() => undefined);
    await this.page.waitForLoadState();
    await this.page.locator('readthrough-bar').waitFor();
  }
}
