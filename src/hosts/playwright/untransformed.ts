import { packageFile } from '../../base/library.js';

/** The glob of our own folder has no drive letter, and has `?` for each character that is special in globs. */
const distGlob = packageFile('dist')
  .replaceAll('\\', '/')
  .replace(/^\w:/, '')
  .replace(/[[\](){}!+@*]/g, '?');

/** Stubs and this package are plain JavaScript, which Playwright need not transpile. */
export const untransformed = ['**/.readthrough/**', `**${distGlob}/**`];
