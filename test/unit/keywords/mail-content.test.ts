import { expect, test } from 'vitest';
import { contentOfMail, doubtAbout } from '../../../src/keywords/support/mail-content.js';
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
  ['text/plain; charset=utf-8', 'M\xfcller', 'encoding'],
  ['text/plain; charset=iso-8859-1', 'M\xc3\xbcller', 'encoding'],
  ['text/plain;\r\n charset=ibm850', 'M\x81ller', 'encoding'],
  ['text/html', '<!--[if mso]><p>M&uuml;ller</p><![endif]-->', 'some mail programs'],
  [
    'text/html',
    '<style>@media (max-width: 9cm) { p { display: block } }</style><p style="display:none">M&uuml;ller',
    'some mail programs',
  ],
])('a mail of the type %s with %j may hold what was not found', async (type, body, reason) => {
  expect(doubtAbout(await parsed(type, body), 'Müller')).toContain(reason);
});

test('a wrong encoding hides nothing in ASCII', async () => {
  expect(
    doubtAbout(await parsed('text/plain; charset=utf-8', 'M\xfcller'), 'Meier'),
  ).toBeUndefined();
});

test.each([
  ['Lieferungs<wbr>bestätigung', 'Lieferungsbestätigung'],
  ['Wel<mark>come</mark><o:p></o:p>!', 'Welcome!'],
  ['Wel<div style="display: none"><p>x</p></div>come', 'Welcome'],
  ['<head><title>x</title><p>Pay <input type=submit value=now>', 'Pay now'],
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
  [{ text: 'Go: “https://a.test/1”' }, 'Go', 'https://a.test/1'],
  [{ text: 'Go *https://a.test/1*。次' }, 'Go', 'https://a.test/1'],
  [{ text: 'Go:\r\n\r\nhttps://a.test/1\r\n' }, 'Go', 'https://a.test/1'],
])('in %j, the link "%s" leads to %s', (mail, text, address) => {
  const { links } = contentOfMail({ html: '', text: '', ...mail });
  expect(links.filter((link) => link.text === text)).toEqual([{ text, address }]);
});
