import { expect, test } from 'vitest';
import { contentOfMail } from '../../../src/keywords/support/mail-content.js';
import { parseMail } from '../../../src/run/state/mail/parse-mail.js';

const parsed = (type, body) =>
  parseMail(Buffer.from(`Content-Type: ${type}\r\n\r\n${body}`, 'latin1'), []);

test('Windows-1252 has a euro sign', async () => {
  const { text, unreadable } = await parsed('text/plain; charset=windows-1252', '\x93\x805\x94');
  expect([text.trim(), unreadable]).toEqual(['“€5”', undefined]);
});

test.each([
  [
    'multipart/encrypted; boundary=b',
    '--b\r\nContent-Type: application/pgp-encrypted\r\n\r\nVersion: 1\r\n--b--\r\n',
    'encrypted',
  ],
  ['application/pkcs7-mime; smime-type=enveloped-data', 'MIAG', 'encrypted'],
  ['text/plain', '-----BEGIN PGP MESSAGE-----\r\nhQEM', 'encrypted'],
  ['image/png', 'PNG', 'no text'],
  ['text/plain; charset=utf-8', 'Gr\xfc\xdfe', 'encoding'],
])('a mail of the type %s says what cannot be read', async (type, body, reason) => {
  expect((await parsed(type, body)).unreadable).toContain(reason);
});

test.each([
  ['Lieferungs<wbr>bestätigung', 'Lieferungsbestätigung'],
  ['Wel<mark>come</mark><o:p></o:p>!', 'Welcome!'],
  ['Wel<div style="display: none"><p>x</p></div>come', 'Welcome'],
  ['<td>Tea</td><td>2</td>Bye<br>now', 'Tea 2 Bye now'],
])('%s reads "%s"', (html, text) => {
  expect(contentOfMail({ html, text: '' }).texts).toEqual([text]);
});

test.each([
  [{ html: '<a href=" https://a.test/\n1 ">Go</a>' }, 'Go', 'https://a.test/1'],
  [{ text: 'Go: https://a.test/?id[]=1&b=2.' }, 'Go', 'https://a.test/?id[]=1&b=2'],
  [{ text: 'Go [https://a.test/a_(b)], now' }, 'Go', 'https://a.test/a_(b)'],
  [{ text: '[Stay](https://a.test/1) [Go](https://a.test/2)' }, 'Go', 'https://a.test/2'],
  [{ text: 'Stay: https://a.test/1 or go: https://a.test/2' }, 'go', 'https://a.test/2'],
  [{ text: 'Stay <https://a.test/1> | Go <https://a.test/2>' }, 'Go', 'https://a.test/2'],
  [{ text: 'Go:\r\n\r\nhttps://a.test/1\r\n' }, 'Go', 'https://a.test/1'],
])('in %j, the link "%s" leads to %s', (mail, text, address) => {
  const { links } = contentOfMail({ html: '', text: '', ...mail });
  expect(links.filter((link) => link.text === text)).toEqual([{ text, address }]);
});
