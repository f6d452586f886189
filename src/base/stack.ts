import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { packageFile } from './library.js';
import { isInside } from './paths.js';

export interface StackFrame {
  /** The text is the frame as the stack shows it, without "at". */
  text: string;
  /** The path is absolute. */
  file: string;
  line: number;
  column: number;
}

/** A frame reads "at name (file:line:column)" or "at file:line:column". */
const framePattern = /^\s+at ((?:.*? \()?(.+):(\d+):(\d+)\)?)$/gm;

/** Node's frames and this package's are left out. The innermost frame comes first. */
export function userFrames({ stack = '' }: Error): StackFrame[] {
  // Source maps turn frames in dist/ into frames in src/.
  const ownFolders = [packageFile('dist'), packageFile('src')];
  const isUsers = ({ file }: StackFrame): boolean =>
    path.isAbsolute(file) && !ownFolders.some((folder) => isInside(folder, file));
  return [...stack.matchAll(framePattern)].map(frameOf).filter(isUsers);
}

function frameOf([, text = '', written = '', line, column]: RegExpMatchArray): StackFrame {
  const file = written.startsWith('file:') ? fileURLToPath(written) : written;
  return { text, file, line: Number(line), column: Number(column) };
}
