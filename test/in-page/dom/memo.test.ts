import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

test('a value is kept within one reading, and forgotten by the next', async () => {
  const widths = await inPage('<p id=it style=width:10px>', ({ boxOf, startReading }, it) => {
    const first = boxOf(it).width;
    it.style.width = '20px';
    const kept = boxOf(it).width;
    startReading();
    return [first, kept, boxOf(it).width];
  });
  expect(widths).toEqual([10, 10, 20]);
});
