import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

/** An aside is given in braces. */
const phrasesIn = (html) =>
  inPage(`<div id=it>${html}</div>`, ({ phrasesOf, joined }, it) =>
    phrasesOf(it).map(({ pieces, isAside }) => (isAside ? `{${joined(pieces)}}` : joined(pieces))),
  );

test.each([
  ['Save <b>as draft</b>', ['Save as draft']],
  ['Save <span style=color:red>all</span>', ['Save all']],
  ['<mark>Ad</mark>a', ['Ada']],
  ['<p style=display:flex;gap:4px><span>Save</span><span>all</span></p>', ['Save all']],
  ['<p style=width:1em>Save <i>all</i></p>', ['Save all']],
  ['Save<br>all', ['Save', 'all']],
  ['<p>Ulysses</p><p>Joyce</p>', ['Ulysses', 'Joyce']],
  ['PIN <a href=/>Forgotten?</a>', ['PIN', 'Forgotten?']],
  ['Language <span style=margin-left:2em>English</span>', ['Language', 'English']],
  ['Inbox <span>12</span>', ['Inbox', '{12}']],
  ['<span>12</span> Inbox', ['{12}', 'Inbox']],
  ['Rename <span>F2</span>', ['Rename', '{F2}']],
  ['Ada <span style=background:gold>Chair</span>', ['Ada', '{Chair}']],
  ['Ada <span style=font-size:80%>Chair</span>', ['Ada', '{Chair}']],
  ['Ada <span style=color:#6b7280>Chair</span>', ['Ada', '{Chair}']],
  ['Ada <span style=opacity:.6>Chair</span>', ['Ada', '{Chair}']],
])('%s is read as %j', async (html, phrases) => {
  expect(await phrasesIn(html)).toEqual(phrases);
});
