import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Masker } from '../../../src/run/secrets/masker.js';
import { cleanMessage } from '../../../src/run/secrets/worker-guard.js';

function cleaned(params, secret = 'open-sesame') {
  const masker = new Masker();
  masker.add(secret);
  return cleanMessage({ method: '__dispatch__', params }, masker).params;
}

test('a field of any name is masked', () => {
  expect(cleaned({ renamed: 'say open-sesame', deep: [{ list: ['open-sesame'] }] })).toEqual({
    renamed: 'say •••',
    deep: [{ list: ['•••'] }],
  });
});

test('an attachment is cleaned whatever its fields are called', () => {
  const folder = fs.mkdtempSync(path.join(tmpdir(), 'readthrough-test-'));
  const file = path.join(folder, 'log.txt');
  fs.writeFileSync(file, 'open-sesame');
  const { content, place } = cleaned({
    content: gzipSync('open-sesame').toString('base64'),
    place: file,
  });
  onTestFinished(() =>
    [folder, path.dirname(place)].forEach((each) => fs.rmSync(each, { recursive: true })),
  );
  expect(gunzipSync(Buffer.from(content, 'base64')).toString()).toBe('•••');
  expect([place, file].map((each) => fs.readFileSync(each, 'utf8'))).toEqual([
    '•••',
    'open-sesame',
  ]);
});

test("the runner's own words stay, even where a secret is part of them", () => {
  const message = {
    method: 'testEnd',
    status: 'failed',
    testId: 'a',
    annotations: [{ type: 'fail' }],
  };
  expect(cleaned(message, 'a')).toEqual(message);
});

test('a step is refused if Playwright has reported it past the guard', async () => {
  vi.resetModules();
  const { guardWorker, requireGuardAtWork } =
    await import('../../../src/run/secrets/worker-guard.js');
  const { send } = process;
  process.send = undefined;
  guardWorker(['open-sesame'], () => undefined);
  process.send = send;
  vi.resetModules();
  expect(requireGuardAtWork).toThrow('cannot keep secrets out');
});
