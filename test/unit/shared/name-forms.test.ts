import { expect, test } from 'vitest';
import { nameForms } from '../../../src/shared/name-forms.js';

test.each([
  'Save *',
  '＊Save',
  'Save (required)',
  'Save (Optional)',
  'Save:',
  'Save：',
  'Save *:',
  '💾 Save',
  'Save →',
  '+ Save',
  '« Save',
  'Save Ctrl+S',
  'Save (Strg-S)',
  'Save ⌘S',
  'Save (Cmd + Shift + S)',
  'Save [S]',
  'Save (F2)',
  'Save (Enter)',
])('"%s" can be called Save', (name) => {
  expect(nameForms(name)).toContain('Save');
});

test.each(['Save all', 'Save (3)', 'Save (draft)', 'Save €'])(
  '"%s" cannot be called Save',
  (name) => {
    expect(nameForms(name)).not.toContain('Save');
  },
);
