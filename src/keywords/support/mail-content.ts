// This file extracts what a person reads in a mail, and where its links lead.
import { lazy } from '../../base/library.js';
import type { Mail } from '../../run/state/inbox.js';
import { cleaned } from '../../shared/plain-text.js';

const html = lazy<typeof import('htmlparser2')>('htmlparser2');

const inlineTags = /^(?:a|b|i|u|em|strong|span|font|small|sup|sub|code)$/;

interface Content {
  /** The text of the HTML part comes first, if there is one, and then that of the plain part. */
  texts: string[];
  links: { text: string; address: string }[];
}

export function contentOfMail(mail: Mail): Content {
  const links: Content['links'] = [];
  let text = '';
  let link: { start: number; address: string } | undefined;
  let hiddenDepth = 0;
  const parser = new (html().Parser)({
    onopentag(name, { href, alt, style = '' }) {
      if (
        hiddenDepth > 0 ||
        /^(?:head|style|script|title)$/.test(name) ||
        /display:\s*none/.test(style)
      )
        hiddenDepth++;
      if (name === 'a' && href && hiddenDepth === 0) link = { start: text.length, address: href };
      if (!inlineTags.test(name)) text += name === 'img' && link ? ` ${alt ?? ''} ` : ' ';
    },
    ontext: (piece) => void (hiddenDepth === 0 && (text += piece)),
    onclosetag(name) {
      if (hiddenDepth > 0) hiddenDepth--;
      if (name === 'a' && link)
        links.push({ text: cleaned(text.slice(link.start)), address: link.address });
      if (name === 'a') link = undefined;
      if (!inlineTags.test(name)) text += ' ';
    },
  });
  parser.end(mail.html);

  // In plain text, a link is known by its address, or by the words before it.
  for (const [, before = '', address = ''] of mail.html
    ? []
    : mail.text.matchAll(/(?:^|(?<=\n))(.*?)[\s:<[(]*(https?:\/\/[^\s<>\])]*[^\s<>\]).,])/g))
    links.push({ text: cleaned(before), address }, { text: address, address });
  return { texts: [text, mail.text].map(cleaned).filter(Boolean), links };
}

/** A code is a run of 4 to 8 digits that stands alone, outside any address. Of several, those that are called one win. */
export function codesIn(mail: Mail): string[] {
  const [text = ''] = contentOfMail(mail).texts;
  const words = text.replace(/\S+:\/\/\S+|\S+@\S+|(?:©|\(c\)|copyright) ?\d{4}/gi, ' ');
  const runs = [...words.matchAll(/(?<![\w]|\d[.,:/-])\d{4,8}(?![\w]|[.,:/-]\d)/g)];
  const called = runs.filter(({ index, 0: digits }) =>
    isCalledCode(words.slice(0, index), words.slice(index + digits.length)),
  );
  return [...new Set((called.length > 0 ? called : runs).map(([digits]) => digits))];
}

const codeWord = String.raw`(?<!(?:post(?:al)?|zip|area|sort|country|tax) ?)(?:code|\bpin\b|\botp\b|password|token|kennwort|código|コード)`;
/** "Your code is 1234" and "Enter this code to sign in: 1234" call the digits after them a code, and any that follow with "or". */
const calledBefore = new RegExp(
  String.raw`${codeWord}[^\d.!?。]{0,60}(?:\d{4,8}(?:,| or| and) )*$`,
  'i',
);
/** "1234 is your code" calls the digits before it one. */
const calledAfter = new RegExp(String.raw`^ (?:is|ist|est|es|as) [^\d.!?]{0,40}${codeWord}`, 'i');

function isCalledCode(before: string, after: string): boolean {
  const reach = 100;
  return calledBefore.test(before.slice(-reach)) || calledAfter.test(after);
}
