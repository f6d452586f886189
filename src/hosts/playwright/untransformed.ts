import { packageFile } from '../../base/library.js';

/** Our own folder as a glob: without its drive letter, and with `?` for each character that globs give a meaning. */
const distGlob = packageFile('dist')
  .replaceAll('\\', '/')
  .replace(/^\w:/, '')
  .replace(/[[\](){}!+@*]/g, '?');

/** Stubs and this package are plain JavaScript, which Playwright need not transpile. */
export const untransformed = ['**/.readthrough/**', `**${distGlob}/**`];
