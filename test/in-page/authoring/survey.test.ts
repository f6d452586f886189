import { expect, test } from 'vitest';
import { inPage } from '../harness.js';
import { vocabularyWith } from './vocabulary.js';

const surveyOf = (html) =>
  inPage(
    html,
    ({ survey }, _, vocabulary) =>
      survey(vocabulary).map((path) => path.map(({ name }) => name).join(' > ')),
    vocabularyWith(),
  );
const isBusy = (html) =>
  inPage(html, ({ glance }, _, vocabulary) => glance(vocabulary).isBusy, vocabularyWith());

test('the survey lists the controls that show, and then the main heading', async () => {
  const html =
    '<h1>Shop</h1><p>Welcome</p><label>Name <input></label><button>Save</button><button hidden>Gone</button>';
  expect(await surveyOf(html)).toEqual(['Name', 'Save', 'Shop']);
});

test('words that change by themselves are no name', async () => {
  const html =
    '<p><a href=/1 id=posted>17 minutes ago</a><p><a href=/2 id=edited>about 1 hour</a> ago.<p><a href=/3>7 days</a><p><a href=/4 id=traffic>Sent: 8.5 KiB</a>';
  expect(await surveyOf(html)).toEqual(['Posted', 'Edited', '7 days', 'Sent']);
});

test('under a modal dialog, only its own controls are listed', async () => {
  expect(
    await surveyOf(
      '<button>Save</button><div role=dialog aria-modal=true aria-label=Sure><button>Yes</button></div>',
    ),
  ).toEqual(['Sure > Yes']);
});

test('of a table, the controls of the first three rows are listed', async () => {
  const rows = ['Ada', 'Bob', 'Cy', 'Di'].map((name) => `<tr><td>${name}<td><button>Edit</button>`);
  expect(
    await surveyOf(`<table aria-label=People><tr><th>Name<th>Do${rows.join('')}</table>`),
  ).toEqual(['People', 'People > Ada > Edit', 'People > Bob > Edit', 'People > Cy > Edit']);
});

test.each([
  ['<p>Loading orders…</p>', true],
  ['<p>Please wait</p>', true],
  ['<p>Starting up</p>', true],
  ['<progress></progress>', true],
  ['<p aria-busy=true>Orders</p>', true],
  ['<p>Loading bay 3 is closed for repairs until Monday</p>', false],
  ['<p hidden>Loading</p>', false],
  ['<progress value=1></progress>', false],
])('%s is a sign of loading: %s', async (html, expected) => {
  expect(await isBusy(html)).toBe(expected);
});
