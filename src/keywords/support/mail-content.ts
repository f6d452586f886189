// This file extracts what a person reads in a mail, and where its links lead.
import { lazy } from '../../base/library.js';
import { translate } from '../../base/reasons.js';
import type { Mail } from '../../run/state/mail/inbox.js';
import { cleaned, includesText, isAscii } from '../../shared/plain-text.js';

const html = lazy<typeof import('htmlparser2')>('htmlparser2');

interface Link {
  text: string;
  address: string;
}

interface Content {
  /** The text of the HTML part comes first, if there is one, and then that of the plain part. */
  texts: string[];
  /** This is the first of the texts, with its lines kept. */
  lines: string;
  links: Link[];
}

export function contentOfMail(mail: Mail): Content {
  const { text, links } = readHtml(mail.html);
  return {
    texts: [text, mail.text].map(cleaned).filter(Boolean),
    lines: (cleaned(text) ? text : mail.text).split('\n').map(cleaned).filter(Boolean).join('\n'),
    links: mail.html ? links : linksInPlainText(mail.text),
  };
}

/** This says why the mail may hold the wanted text, although none of its texts does. */
export function doubtAbout(
  { unreadable, isGarbled, html: source }: Mail,
  wanted: string,
): string | undefined {
  if (unreadable) return unreadable;
  if (isGarbled && !isAscii(wanted)) return translate`it is not in the encoding that it declares`;
  // Outlook shows what stands in a conditional comment, and a media query may show what is hidden.
  const forOutlook = source.replace(/<!--\[if [^\]]*\]>|<!\[endif\]-->/gi, '');
  const isResponsive = /@media[^]*display\s*:\s*(?:block|table|inline|flex)/i.test(source);
  const { text } = readHtml(isResponsive ? forOutlook.replace(hiding, '') : forOutlook);
  return includesText([text], wanted)
    ? translate`only some mail programs show this text`
    : undefined;
}

const hiding = /display\s*:\s*none/gi;

/** Any other element, even one that HTML does not know, stands inside a line and so may stand inside a word. */
const separatingTags = new Set(
  `address article aside blockquote body br button caption center dd details div dl dt fieldset figcaption figure
  footer form h1 h2 h3 h4 h5 h6 header hr img input legend li main nav ol option p pre section summary table td th tr ul`.split(
    /\s+/,
  ),
);

function readHtml(source: string): { text: string; links: Link[] } {
  const links: Link[] = [];
  let text = '';
  let link: { start: number; address: string } | undefined;
  let hiddenDepth = 0;
  /** Each open element that shows has what it adds to the text as it ends. */
  const endings: string[] = [];
  const parser = new (html().Parser)({
    onopentag(name, { href, alt = '', style = '', type = '', value = '' }) {
      const isHidden = /^(?:style|script|title)$/.test(name) || style.search(hiding) >= 0;
      if (hiddenDepth > 0 || isHidden) return void hiddenDepth++;
      if (name === 'a' && href) link = { start: text.length, address: addressIn(href) };
      const isBlock = separatingTags.has(name) || /display\s*:\s*block/i.test(style);
      const separator = isBlock ? '\n' : '';
      endings.push(separator);
      text += separator;
      if (name === 'img' && link) text += alt;
      if (name === 'input' && type !== 'hidden') text += value;
    },
    ontext: (piece) => void (hiddenDepth === 0 && (text += piece.replace(/\s+/g, ' '))),
    onclosetag(name) {
      if (hiddenDepth > 0) return void hiddenDepth--;
      if (name === 'a' && link)
        links.push({ text: cleaned(text.slice(link.start)), address: link.address });
      if (name === 'a') link = undefined;
      text += endings.pop() ?? '';
    },
  });
  parser.end(source);
  return { text, links };
}

/** https://url.spec.whatwg.org/#concept-basic-url-parser drops the spaces round an address, and line breaks in it. */
function addressIn(href: string): string {
  return href.trim().replace(/[\t\r\n]/g, '');
}

const webAddress = /https?:\/\/[^\s<>"“”«»「」、。（）]+/gi;
const maxLabelLength = 500;
const beforeLabel = /^[\s|,;.·•*>)\]([–—-]+/;
const afterLabel = /[\s:：<[\](（"“«「*–—-]+$/;

/** A link is known by its address, or by the words before it. Those may be the line above, if it stands alone. */
function linksInPlainText(text: string): Link[] {
  const links: Link[] = [];
  let lineAbove = '';
  for (const line of text.split('\n').filter((each) => each.trim())) {
    let end = 0;
    for (const { 0: found, index } of line.matchAll(webAddress)) {
      const address = withoutPunctuation(found);
      const label = labelIn(line.slice(end, index)) || (end === 0 ? labelIn(lineAbove) : '');
      // In "Accept: … or decline: …", the second link is "decline".
      const names = [label, end > 0 ? label.replace(/^(?:or|and) /i, '') : '', address];
      for (const name of new Set(names)) if (name) links.push({ text: name, address });
      end = index + address.length;
    }
    lineAbove = end === 0 ? line : '';
  }
  return links;
}

function labelIn(words: string): string {
  return cleaned(words.slice(-maxLabelLength)).replace(beforeLabel, '').replace(afterLabel, '');
}

/** A bracket belongs to an address only if it was opened there, as in `?ids[]=1`. */
function withoutPunctuation(found: string): string {
  let depth = 0;
  let end = 0;
  for (const [index, character] of found.split('').entries()) {
    if ('(['.includes(character)) depth++;
    if (')]'.includes(character) && --depth < 0) break;
    if (!".,;:!?'*".includes(character)) end = index + 1;
  }
  return found.slice(0, end);
}
