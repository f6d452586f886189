import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { decode } from './decode.js';
import { limits } from '../base/limits.js';
import { messageOf, ProblemError, startOf, type Problems } from '../base/problem.js';

/** The one way in for users' files: any common encoding, with `\n` line ends. */
export function readText(root: string, file: string, problems: Problems): string {
  const text = decode(readBytes(path.resolve(root, file), file), file, problems);
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

function readBytes(absolute: string, file: string): Buffer {
  try {
    if (statSync(absolute).size <= limits.fileBytes) return readFileSync(absolute);
  } catch (error) {
    throw new ProblemError('unreadable-file', startOf(file), `This file cannot be read: ${messageOf(error)}`);
  }
  const message = `This file is larger than ${limits.fileBytes / 2 ** 20} MB. Split it into several files.`;
  throw new ProblemError('limit', startOf(file), message);
}
