import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { changeFiles } from '../../../src/author/change-files.js';
import { writeFiles } from '../../support/writing.js';

let root;
const at = (file) => path.join(root, file);
const read = (file) => fs.readFileSync(at(file), 'utf8');

beforeEach(() => {
  root = fs.mkdtempSync(path.join(tmpdir(), 'readthrough-test-'));
  writeFiles(root, { 'a.txt': 'a', 'b.txt': 'b', 'pages/shop.yaml': 'page: Shop\n' });
});
afterEach(() => fs.rmSync(root, { recursive: true }));

const appending = (addition, files) => (texts) => ({
  files: new Map(files.map((file) => [file, Buffer.from(texts.read(file) + addition)])),
});

test.skipIf(process.platform === 'win32')(
  'a file keeps its mode, its owner and its links',
  async () => {
    const owner = process.getuid() === 0 ? 1234 : process.getuid();
    fs.chownSync(at('a.txt'), owner, process.getgid());
    fs.chmodSync(at('a.txt'), 0o664);
    fs.linkSync(at('b.txt'), at('hard.txt'));
    fs.symlinkSync('a.txt', at('soft.txt'));
    await changeFiles(root, appending('!', ['soft.txt', 'b.txt']));
    const { uid, mode } = fs.statSync(at('a.txt'));
    expect([read('a.txt'), read('hard.txt'), uid, mode & 0o777]).toEqual([
      'a!',
      'b!',
      owner,
      0o664,
    ]);
  },
);

test('one read-only file keeps all from changing', async () => {
  fs.chmodSync(at('b.txt'), 0o444);
  await expect(changeFiles(root, appending('!', ['a.txt', 'b.txt']))).rejects.toThrow(
    'b.txt is read-only',
  );
  expect([read('a.txt'), read('b.txt')]).toEqual(['a', 'b']);
});

test('a file that cannot be written keeps all from changing, and leaves no draft', async () => {
  const draft = (texts) => {
    const { files } = appending('!', ['a.txt'])(texts);
    return { files: files.set(`${'long'.repeat(63)}.y`, Buffer.from('c')) };
  };
  await expect(changeFiles(root, draft)).rejects.toThrow(
    process.platform === 'win32' ? /ENOENT|EINVAL|ENAMETOOLONG/ : 'ENAMETOOLONG',
  );
  expect(read('a.txt')).toBe('a');
  expect(fs.readdirSync(root)).toEqual(['.readthrough', 'a.txt', 'b.txt', 'pages']);
});

test('what an editor saves meanwhile is not lost', async () => {
  let drafts = 0;
  await changeFiles(root, (texts) => {
    const change = appending('!', ['a.txt'])(texts);
    if (drafts++ === 0) fs.writeFileSync(at('a.txt'), 'saved');
    return change;
  });
  expect(read('a.txt')).toBe('saved!');
});

test('a file that was never read is not overwritten', async () => {
  const draft = () => ({ files: new Map([['a.txt', Buffer.from('new')]]) });
  await expect(changeFiles(root, draft)).rejects.toThrow('Nothing was changed');
  expect(read('a.txt')).toBe('a');
});

test('a change that would break the project is not kept', async () => {
  const breaking = appending('elements:\n  Pay: buton\n', ['pages/shop.yaml']);
  await expect(changeFiles(root, breaking)).rejects.toThrow(/pages\/shop.yaml:3.*no kind "buton"/);
  expect(read('pages/shop.yaml')).toBe('page: Shop\n');
});
