// This file turns a mail's bytes into its texts, and says what could not be read.
import type { Email } from 'postal-mime';
import { lazy } from '../../../base/library.js';
import { messageOf } from '../../../base/problem.js';
import { translate } from '../../../base/reasons.js';
import type { Mail } from './inbox.js';

const mime = lazy<typeof import('postal-mime')>('postal-mime');
const iconv = lazy<typeof import('iconv-lite')>('iconv-lite');

export async function parseMail(raw: Buffer, to: string[]): Promise<Mail> {
  try {
    const email = await mime().default.parse(raw);
    const [subject = '', text = '', html = ''] = [email.subject, email.text, email.html].map(
      withWindowsSigns,
    );
    const source = raw.toString('latin1');
    const isGarbled = garbled.test(subject + text + html) || hasUnknownCharset(source);
    return { to, subject, text, html, unreadable: whyUnreadable(email, source), isGarbled };
  } catch (error) {
    const unreadable = translate`it is malformed (${messageOf(error)})`;
    return { to, subject: '', text: '', html: '', unreadable };
  }
}

/** Node 20 decodes Windows-1252 as Latin-1, which has control codes in place of the euro sign and curly quotes. */
function withWindowsSigns(text = ''): string {
  return text.replace(/[\x80-\x9f]+/g, (codes) =>
    iconv().decode(Buffer.from(codes, 'latin1'), 'windows-1252'),
  );
}

/** A letter was lost, or UTF-8 was declared as a Western encoding, which makes two or three signs of each letter. */
const garbled = /\ufffd|[Â-ÅÐÑ][^\0-\x7fÀ-ÿ]|[â-é][^\0-\x7fÀ-ÿ]{2}/;

/** The parser takes a character set that it does not know for a Western one. */
function hasUnknownCharset(source: string): boolean {
  const declared = source.matchAll(/^content-type:.*(?:\r?\n[ \t].*)*?charset="?([\w-]+)/gim);
  try {
    for (const [, charset] of declared) new TextDecoder(charset);
    return false;
  } catch {
    return true;
  }
}

/** S/MIME also wraps a mail that is only signed in this way. */
const sealedType = /^application\/(?:pgp-encrypted|(?:x-)?pkcs7-mime|ms-tnef)$/;

function whyUnreadable(
  { text = '', html = '', attachments }: Email,
  source: string,
): string | undefined {
  const body = text + html;
  const isSealed = attachments.some(({ mimeType }) => sealedType.test(mimeType));
  if (isSealed || body.includes('-----BEGIN PGP MESSAGE-----'))
    return translate`it is encrypted or sealed`;
  if (body.trim() === '' && attachments.length > 0)
    return translate`it has attachments and no text`;
  return /^content-transfer-encoding: *x-/im.test(source)
    ? translate`its transfer encoding is no standard one`
    : undefined;
}
