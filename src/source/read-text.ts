import { limits } from '../base/limits.js';
import { messageOf, ProblemError, Problems } from '../base/problem.js';
import { startOf } from '../base/range.js';
import { decode, encodeLike } from './decode.js';
import type { Texts } from './texts.js';

/** Users' text files are all read here. Any common encoding is accepted, and line ends become `\n`. */
export function readText(texts: Texts, file: string, problems: Problems): string {
  const text = decode(readBytes(texts, file), file, problems, texts.encoding);
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** A text that is to be edited keeps its line ends. A missing file is empty. */
export function textToEdit(texts: Texts, file: string): string {
  if (!texts.kindOf(file)) return '';
  return decode(readBytes(texts, file), file, new Problems(), texts.encoding);
}

/** The edited text gets the encoding that its file has. A new file is UTF-8. */
export function editedBytes(texts: Texts, file: string, text: string): Buffer {
  if (!texts.kindOf(file)) return Buffer.from(text);
  return encodeLike(texts.read(file), text, file, texts.encoding);
}

function readBytes(texts: Texts, file: string): Buffer {
  try {
    if (texts.sizeOf(file) <= limits.fileBytes) return texts.read(file);
  } catch (error) {
    const message = `This file cannot be read: ${messageOf(error)}`;
    throw new ProblemError('unreadable-file', startOf(file), message);
  }
  const megabytes = limits.fileBytes / 2 ** 20;
  const message = `This file is larger than ${megabytes} MB. Split it into several files.`;
  throw new ProblemError('limit', startOf(file), message);
}
