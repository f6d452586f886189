import { expect, test } from 'vitest';
import { CodeLoader } from '../../../src/catalog/code.js';
import { diskTexts, withUnsaved } from '../../../src/source/texts.js';
import { Project } from '../../support/project.js';

test('an unsaved text is not taken for its file afterwards', () => {
  const disk = diskTexts(new Project({ 'a.ts': 'export const word = "saved";\n' }).root);
  const unsaved = withUnsaved(disk, [['a.ts', 'export const word = "unsaved";\n']]);
  const wordIn = (texts) => new CodeLoader(texts).load('a.ts').exports.word;
  expect([unsaved, disk, unsaved, disk].map(wordIn)).toEqual([
    'unsaved',
    'saved',
    'unsaved',
    'saved',
  ]);
});
