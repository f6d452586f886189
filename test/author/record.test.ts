import { expect, test } from 'vitest';
import { fieldTest } from '../support/breadth.js';
import { demoProject, feature, Project } from '../support/project.js';
import { serve, serveFolder, startDemo } from '../support/servers.js';
import { recordIn, stepsIn } from './recording.js';

const out = 'features/new.feature';

async function expectReplay(project, ...args) {
  const { status, output } = await project.cli('run', out, ...args);
  expect(status, output).toBe(0);
}

test("a journey through the demo uses the project's names, keywords and secrets", async () => {
  const project = demoProject((await startDemo()).url).commit();
  const { status, output } = await recordIn(
    project,
    ['--out', out, '--url', '/login'],
    async (page) => {
      await page.getByLabel('Username').pressSequentially('ada');
      await page.getByLabel('Password').fill('oolong & "scones" <4>');
      await page.getByRole('button', { name: 'Sign in' }).click();
      await page.getByRole('tab', { name: 'Black' }).click();
      await page.getByLabel('Sort by').selectOption('Price');
      await page.getByRole('listitem').filter({ hasText: 'Earl Grey' }).getByRole('button').click();
      await page.getByRole('link', { name: 'Basket' }).click();
      await page.waitForURL(/basket/);
      await page.goto(new URL('/checkout', page.url()).href);
      await page.getByLabel('Express').check();
      await page.frameLocator('iframe').getByLabel('Card number').fill('4242');
      await page.getByLabel('Remarks').fill('Ring "twice"\n${please}');
    },
  );
  expect(status, output).toBe(0);
  expect(stepsIn(project.read(out))).toMatchInlineSnapshot(`
    [
      "I sign in as "ada" with "\${secret.CUSTOMER_PASSWORD}"",
      "I should be on the "Shop" page",
      "I select "Black" in "Category"",
      "I select "Price" in "Sort by"",
      "I click "Add" in the "Earl Grey" row of "Teas"",
      "I click "Basket"",
      "I open the "Checkout" page",
      "I select "Express" in "Shipping"",
      "I fill "Card number" in "Payment" with "4242"",
      "I fill "Remarks" with",
      """"",
      "Ring "twice"",
      "\${$}{please}",
      """"",
    ]
  `);
  expect(project.git('status', '--short')).toBe('?? features/\n');
  await expectReplay(project);
});

fieldTest(
  'on TodoMVC it makes a page, names rows by their text, and adds checks from the bar',
  async () => {
    const { url } = await serveFolder('node_modules/todomvc/examples/vanillajs');
    const project = new Project({ 'readthrough.config.yaml': `baseURL: ${url}\n` });
    const act = async (page) => {
      const clickBar = async (fromRight) => {
        const { x, y, width, height } = await page.locator('readthrough-bar').boundingBox();
        await page.mouse.click(x + width - fromRight, y + height / 2);
      };
      for (const todo of ['Tea', 'Cake', 'Jam']) {
        await page.getByPlaceholder('What needs').pressSequentially(todo);
        await page.keyboard.press('Enter');
      }
      const row = (name) => page.locator('#todo-list li', { hasText: name });
      await row('Cake').getByRole('checkbox').check();
      await row('Jam').hover();
      await row('Jam').locator('.destroy').click();
      await clickBar(260);
      await row('Tea').getByRole('checkbox').click({ force: true });
      await clickBar(70);
    };
    expect(await recordIn(project, ['--out', out], act, { end: 'itself' })).toMatchObject({
      status: 0,
    });
    expect([...stepsIn(project.read(out)), project.read('pages/todos.yaml')])
      .toMatchInlineSnapshot(`
        [
          "I open the "Todos" page",
          "I fill "What needs to be done?" with "Tea"",
          "I press "Enter" in "What needs to be done?"",
          "I fill "What needs to be done?" with "Cake"",
          "I press "Enter" in "What needs to be done?"",
          "I fill "What needs to be done?" with "Jam"",
          "I press "Enter" in "What needs to be done?"",
          "I check "Toggle" in the "Cake" row of "todos"",
          "I hover over the "Jam" row of "todos"",
          "I click "Delete" in the "Jam" row of "todos"",
          ""Toggle" in the "Tea" row of "todos" should not be checked",
          "page: Todos
        path: /
        elements:
          What needs to be done?: textbox
          todos:
            kind: list
            later: true
            elements:
              Toggle: { kind: checkbox, role: checkbox }
              Delete: { kind: button, css: button.destroy }
        ",
        ]
      `);
    await expectReplay(project);
  },
);

test('dialogs, uploads, downloads, tabs and history are recorded, also when the browser is closed', async () => {
  const { url } = await serve({
    '/': `<h1>Desk</h1><button onclick="prompt('Name?')">Ask</button><a href="/a.csv" download>Export</a><a href="/help" target="_blank">Help</a>
      <button onclick="photo.click()">Attach</button><input type="file" id="photo" hidden><label>PIN <input type="password"></label><a href="/help">More</a>`,
    '/help': '<h1>Help</h1><button>Thanks</button>',
    '/a.csv': 'a',
  });
  const page =
    '# Ours.\npage: Desk\npath: /\nelements:\n  Question: { kind: button, name: Ask } # by hand\n';
  const project = new Project({
    'pages/desk.yaml': page,
    'data/note.txt': 'another',
    'readthrough.config.yaml': `baseURL: ${url}\n`,
  });
  const act = async (tab) => {
    tab.on('dialog', (dialog) => dialog.accept('Ada'));
    await tab.getByText('Ask').click();
    await Promise.all([tab.waitForEvent('download'), tab.getByText('Export').click()]);
    const [chooser] = await Promise.all([
      tab.waitForEvent('filechooser'),
      tab.getByText('Attach').click(),
    ]);
    await chooser.setFiles({
      name: 'note.txt',
      mimeType: 'text/plain',
      buffer: Buffer.from('mine'),
    });
    await tab.getByLabel('PIN').fill('hunter-22');
    const [help] = await Promise.all([tab.waitForEvent('popup'), tab.getByText('Help').click()]);
    await help.locator('readthrough-bar').waitFor();
    await help.getByText('Thanks').click();
    await tab.getByText('More').click();
    await tab.waitForURL(/help/);
    // As a person does, it sees the page before it goes back.
    await tab.locator('readthrough-bar').waitFor();
    await tab.goBack();
    await tab.reload();
  };
  const { status, output } = await recordIn(project, ['--out', out], act, { end: 'close' });
  expect(status, output).toBe(0);
  expect(stepsIn(project.read(out))).toMatchInlineSnapshot(`
    [
      "I open the "Desk" page",
      "I click "Question"",
      "I answer the dialog with "Ada"",
      "I click "Export"",
      "the file "a.csv" should be downloaded",
      "I upload "upload-2/note.txt" to "Attach"",
      "I fill "PIN" with "\${secret.PIN}"",
      "I click "Help"",
      "I switch to the new tab",
      "I should be on the "Help" page",
      "I click "Thanks"",
      "I switch to the previous tab",
      "I should be on the "Desk" page",
      "I click "More"",
      "I go back",
      "I reload the page",
    ]
  `);
  expect(project.read('pages/desk.yaml').startsWith(page)).toBe(true);
  expect([project.read('data/note.txt'), project.read('data/upload-2/note.txt')]).toEqual([
    'another',
    'mine',
  ]);
  expect(project.files().filter((file) => project.read(file).includes('hunter-22'))).toEqual([]);
  await expectReplay(project, { PIN: 'hunter-22' });
});

test("what the page's own scripts do is not recorded, and no file is replaced", async () => {
  const { url } = await serve({
    '/': `<h1>../../Out</h1><label>Size <select><option>S<option>L</select></label><label>Name <input id="field"></label><label><input type="checkbox" id="box"> Gift</label>
      <button id="other">Other</button><button id="go">Go</button><script>go.onclick = () => {
        other.click(); box.click(); field.focus(); document.execCommand('insertText', false, 'x');
        const select = document.querySelector('select'); select.value = 'L'; select.dispatchEvent(new Event('input', { bubbles: true }));
        document.title = Object.keys(window).filter((key) => /readthrough|recording/i.test(key)).join() || 'nothing';
      }</script>`,
  });
  const project = new Project();
  await recordIn(project, ['--out', out, '--base-url', url], async (page) => {
    await page.getByText('Go').click();
    expect(await page.title()).toBe('nothing');
  });
  expect(stepsIn(project.read(out))).toEqual(['I open the "Out" page', 'I click "Go"']);
  expect(project.files('pages')).toEqual(['pages/out.yaml']);
  expect(await project.cli('record', '--out', out)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('exists'),
  });
});

fieldTest(
  '--at runs a scenario up to a line, adds the steps there, and cleans up afterwards',
  async () => {
    const { url, requests } = await serve(
      {
        '/': '<h1>Desk</h1><button onclick="more.hidden = false">More</button><p id=more hidden><button>Tidy</button><canvas></canvas>',
      },
      (_, response) => response.end(),
    );
    const steps = [
      'I open the "Desk" page',
      `afterwards, I send a DELETE request to "/mess"`,
      'I click "More"',
      'I should see "Desk"',
    ];
    const project = new Project({
      'readthrough.config.yaml': `baseURL: ${url}\n`,
      'pages/desk.yaml': 'page: Desk\npath: /\nelements:\n  More: button\n',
      [out]: feature({ Tidying: steps }),
    });
    const line =
      project
        .read(out)
        .split('\n')
        .findIndex((each) => each.includes('I should see')) + 1;
    const cleanUps = () => requests.filter(({ method }) => method === 'DELETE').length;
    const { status, output } = await recordIn(project, ['--at', `${out}:${line}`], async (page) => {
      await page.getByText('Tidy').click();
      await page.locator('canvas').click();
      // The bar's shadow root is closed to the page, but not to the browser's own tools.
      const session = await page.context().newCDPSession(page);
      const markup = async () =>
        JSON.stringify(await session.send('DOM.getDocument', { depth: -1, pierce: true }));
      await expect.poll(markup, { timeout: 20_000 }).toContain('Left out: A click on a canvas');
      expect(cleanUps()).toBe(0);
    });
    expect([status, cleanUps()], output).toEqual([0, 1]);
    expect(output).not.toContain('clean-up failed');
    expect(stepsIn(project.read(out)).map((each) => each.replace(/^\* /, ''))).toEqual(
      steps.toSpliced(
        3,
        0,
        'I click "Tidy"',
        '# Left out: A click on a canvas (no step can do this)',
      ),
    );
  },
);

fieldTest('back and forward are told apart, however quick', async () => {
  const { url } = await serve({
    '/': '<h1>Desk</h1><a href="/help">More</a>',
    '/help': '<h1>Help</h1><a href="/index#top">Index</a>',
    '/index': '<h1>Index</h1>Apples',
  });
  const project = new Project({ 'readthrough.config.yaml': `baseURL: ${url}\n` });
  const round = ['back', 'back', 'forward', 'forward'];
  const ways = [...round, ...round, ...round];
  const act = async (tab) => {
    await tab.getByText('More').click();
    await tab.getByText('Index').click();
    await tab.getByText('Apples').waitFor();
    for (const way of ways) await (way === 'back' ? tab.goBack() : tab.goForward());
  };
  const { status, output } = await recordIn(project, ['--out', out], act);
  expect(status, output).toBe(0);
  const steps = stepsIn(project.read(out));
  const afterTheClicks = steps.slice(steps.indexOf('I click "Index"') + 1);
  expect(afterTheClicks).toEqual(ways.map((way) => `I go ${way}`));
  await expectReplay(project);
});
