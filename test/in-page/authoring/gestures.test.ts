import { describe, expect, test } from 'vitest';
import { recorded } from './recorded.js';

const typeInto = async (page, ...keys) => {
  await page.click('#it');
  for (const key of keys) await page.keyboard.press(key);
};

describe('keys', () => {
  const sendsOn = (condition) =>
    `<textarea id=it aria-label=Note onkeydown="if (event.key == 'Enter' && ${condition}) { event.preventDefault(); value = '' }"></textarea>`;

  test.each([
    ['Shift+Enter', 'event.shiftKey', 'Enter'],
    ['Enter', '!event.shiftKey', 'Shift+Enter'],
  ])(
    '%s is a step where the app takes it, and else a line of the text',
    async (key, condition, other) => {
      expect(
        await recorded(sendsOn(condition), (page) => typeInto(page, 'a', other, 'b', key)),
      ).toEqual([
        'I fill "Note" with',
        ...['"""', 'a', 'b', '"""'].map((line) => `  ${line}`),
        `I press "${key}" in "Note"`,
      ]);
    },
  );

  test('Shift+Enter in an editor that takes it is a step', async () => {
    const html =
      '<div id=it contenteditable role=textbox aria-label=Cell onkeydown="event.shiftKey && event.preventDefault()"></div>';
    expect(await recorded(html, (page) => typeInto(page, '1', 'Shift+Enter'))).toEqual([
      'I fill "Cell" with "1"',
      'I press "Shift+Enter" in "Cell"',
    ]);
  });

  test('an editor with no name stays one field when a line is added', async () => {
    const html = '<div contenteditable>a</div><div contenteditable class=cell></div>';
    expect(
      (await recorded(html, (page) => page.locator('.cell').pressSequentially('a\nb'))).filter(
        (line) => line.startsWith('I '),
      ),
    ).toHaveLength(1);
  });

  test('outside a field each key is a step, except one that only moves about', async () => {
    const html = `<p id=it>Inbox</p><script>addEventListener('keydown', (event) => event.key == 'ArrowUp' && event.preventDefault())</script>`;
    const keys = ['Delete', '?', 'ArrowDown', 'ArrowUp', 'Tab', 'Control+z'];
    expect(await recorded(html, (page) => typeInto(page, ...keys))).toEqual(
      ['Delete', '?', 'ArrowUp', 'ControlOrMeta+z'].map((key) => `I press "${key}"`),
    );
  });
});

describe('clicks', () => {
  test.each([
    ['<button id=it>Open</button>', ['I double-click "Open"']],
    ['<p id=it>Notes</p>', ['I double-click "Notes"']],
    ['<label><input id=it type=checkbox> Gift</label>', ['I check "Gift"', 'I uncheck "Gift"']],
  ])('a double click on %s is %j', async (html, steps) => {
    expect(await recorded(html, (page) => page.dblclick('#it'))).toEqual(steps);
  });

  test('a right click on plain words counts if the page reacts', async () => {
    const html =
      '<p id=it>Notes</p><p id=menu hidden>Open</p><script>oncontextmenu = () => (menu.hidden = false)</script>';
    expect(await recorded(html, (page) => page.click('#it', { button: 'right' }))).toEqual([
      'I right-click "Notes"',
    ]);
  });

  test('an icon with no role counts if the page reacts, and plain words do not', async () => {
    const html = `<p id=words>Hello</p><i class=fa-trash style="display:block;width:16px;height:16px"></i>
      <script>document.querySelector('i').addEventListener('click', () => (words.hidden = true))</script>`;
    const act = async (page) => {
      await page.click('#words');
      await page.click('i');
    };
    expect(await recorded(html, act)).toEqual(['I click "Delete"']);
  });

  test('what no step can do is left as a comment', async () => {
    const html = `<canvas></canvas><div id=space style=height:200px></div><button id=close>Close</button>
      <script>space.addEventListener('click', () => (document.querySelector('button').hidden = true))</script>`;
    const act = async (page) => {
      await page.click('canvas');
      await page.dragAndDrop('canvas', 'canvas', { targetPosition: { x: 5, y: 5 } });
      await page.click('#space');
      await page.click('#space');
    };
    expect(await recorded(html, act)).toEqual(
      ['A click on a canvas', 'Dragging on a canvas', 'A click on empty space'].map(
        (what) => `# Left out: ${what} (no step can do this)`,
      ),
    );
  });

  test('scrolling is told only where it has loaded more', async () => {
    const box = (id, onScroll) =>
      `<div id=${id} style=height:50px;overflow:auto onscroll="${onScroll}; title = id"><p style=height:99px>One</div>`;
    const html = box('short', '') + box('endless', 'this.append(firstChild.cloneNode())');
    const act = async (page) => {
      for (const id of ['short', 'endless']) {
        await page.locator(`#${id}`).hover();
        // A page that has not been painted yet drops the wheel's turn.
        await page.screenshot();
        await page.mouse.wheel(0, 40);
        await page.getByTitle(id).waitFor();
      }
    };
    expect(await recorded(html, act)).toEqual([
      '# Left out: Scrolling until more has loaded (no step can do this)',
    ]);
  });
});

describe('the hover that a click needed', () => {
  const rows = (row) =>
    `<ul aria-label=Ships>${['Tern', 'Skua'].map((name) => row(`<b>${name}</b> <small>1 pier</small>`)).join('')}</ul>`;
  const deleteSkua = async (page) => {
    await page.getByText('Skua').hover();
    await page.getByRole('button', { name: 'Delete' }).last().click();
  };
  const inRow = [
    'I hover over the "Skua" row of "Ships"',
    'I click "Delete" in the "Skua" row of "Ships"',
  ];

  test.each([
    [
      'a style sheet',
      `<style>button { display: none } li:hover button { display: inline }</style>${rows((words) => `<li>${words} <button>Delete</button>`)}`,
    ],
    [
      'a nested rule',
      `<style>button { visibility: hidden; &:is(:where(li):hover *) { visibility: visible } }</style>${rows((words) => `<li>${words} <button>Delete</button>`)}`,
    ],
    [
      'a script',
      rows(
        (words) =>
          `<li onmouseenter="insertAdjacentHTML('beforeend', '<button>Delete</button>')" onmouseleave="lastChild.remove()">${words}`,
      ),
    ],
  ])('is recorded where %s shows the button', async (_, html) => {
    expect(await recorded(html, deleteSkua)).toEqual(inRow);
  });

  test('is not recorded where the button shows anyway', async () => {
    expect(
      await recorded(
        rows((words) => `<li>${words} <button>Delete</button>`),
        deleteSkua,
      ),
    ).toEqual(inRow.slice(1));
  });

  test.each([
    ['onmouseenter', 'hover', 'I hover over "Account"'],
    ['onclick', 'click', 'I click "Account"'],
  ])('of a menu that opens %s is %s', async (event, gesture, step) => {
    const html = `<button ${event}="menu.hidden = false">Account</button><div id=menu hidden style=position:absolute><button>Sign out</button></div>`;
    const act = async (page) => {
      await page.getByText('Account')[gesture]();
      await page.getByText('Sign out').click();
    };
    expect(await recorded(html, act)).toEqual([step, 'I click "Sign out"']);
  });
});

describe('a choice in a pop-up', () => {
  const combobox = (afterwards) =>
    `<input id=it role=combobox aria-label=Ship aria-controls=ships aria-expanded=false oninput="ships.hidden = false; ariaExpanded = true"
      onkeydown="event.key == 'Enter' && ships.firstChild.click()">
    <div id=ships role=listbox hidden style=position:absolute onclick="hidden = true; it.ariaExpanded = false; it.value = '${afterwards}'"><p role=option>Tern (7)</p></div>`;
  const byPointer = async (page) => {
    await typeInto(page, 't');
    await page.getByRole('option').click();
  };
  const byKeys = (page) => typeInto(page, 't', 'ArrowDown', 'Enter');

  test('names the option that was clicked, also where the list is inside its control', async () => {
    const html = `<div id=it role=combobox tabindex=0 aria-label=Label onclick="labels.hidden = !labels.hidden"><span>Any</span>
      <div id=labels role=listbox hidden style=position:absolute><a role=option href=#1>storm</a><br><a role=option href=#2>calm</a></div></div>`;
    const act = async (page) => {
      await page.getByText('Any').click();
      await page.getByText('storm').click();
    };
    expect(await recorded(html, act)).toEqual(['I click "Label"', 'I click "Option" for "storm"']);
  });

  test.each([byPointer, byKeys])('is one step where the control shows it', async (act) => {
    expect(await recorded(combobox('Tern (7)'), act)).toEqual(['I select "Tern (7)" in "Ship"']);
  });

  test.each([
    ['7', byPointer, ['I click "Option" for "Tern (7)"']],
    ['t', byKeys, ['I press "ArrowDown"', 'I press "Enter"']],
    ['', byKeys, ['I press "ArrowDown"', 'I press "Enter"']],
  ])(
    'is made by hand where the control then shows "%s", which a run could not confirm',
    async (shown, act, steps) => {
      expect(await recorded(combobox(shown), act)).toEqual([
        'I click "Ship"',
        'I fill "Ship" with "t"',
        ...steps,
      ]);
    },
  );
});
