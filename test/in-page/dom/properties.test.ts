import { expect, test } from 'vitest';
import { inPage } from '../harness.js';
import { vocabularyWith } from '../authoring/vocabulary.js';

// A field may have the name of any property of its form. These are all that are one plain word, and those that a tree has.
const hidingFields = await inPage('', () => {
  const names = ['labels', 'host', 'control', 'parentNode', 'childNodes'];
  for (const name in HTMLFormElement.prototype) if (/^[a-z]+$/.test(name)) names.push(name);
  return names.map((name) => `<input type=hidden name=${name}>`).join('');
});
const form = (fields) => `<h2>Filters</h2>
  <form id=it style=overflow:hidden>${fields}<div style=overflow:hidden>Words <input></div><button>Go</button><button>Go</button></form>`;

test('a form is read the same whatever its fields are called', async () => {
  const read = ({ namesOf, survey, NameSearch, textFactsOf }, it, words) => {
    const query = { by: 'kind', name: 'Words', kinds: ['textbox'], roles: ['textbox'] };
    const found = new NameSearch([it], query, undefined).found();
    return [namesOf(it)[0], textFactsOf(it).spellings, found.length, survey(words)];
  };
  const plain = await inPage(form(''), read, vocabularyWith());
  expect(plain.slice(0, 3)).toEqual(['Filters', ['Words GoGo'], 1]);
  expect(await inPage(form(hidingFields), read, vocabularyWith())).toEqual(plain);
});
