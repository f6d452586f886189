import type { Locator } from '@playwright/test';
import { defineKeyword } from '../catalog/define.js';
import { isMalformedValue } from '../page/playwright-errors.js';

const maxKeyPresses = 2_000;

/** A native slider takes its value at once; an ARIA slider is moved with the arrow keys. */
export async function slide(slider: Locator, target: number): Promise<void> {
  if (Number.isNaN(target)) throw new Error('A slider is set to a number.');
  const read = (): Promise<{ native: boolean; value: number }> =>
    slider.evaluate((control) => {
      const native = control instanceof HTMLInputElement;
      return {
        native,
        value: Number(native ? control.value : control.getAttribute('aria-valuenow')),
      };
    });
  const start = await read();
  if (start.native) {
    return slider.fill(String(target)).catch((error: Error) => {
      throw isMalformedValue(error)
        ? new Error(`The slider has no position ${target}. Check its range and its step.`)
        : error;
    });
  }
  let { value } = start;
  for (let presses = 0; value !== target; presses++) {
    await slider.press(value < target ? 'ArrowRight' : 'ArrowLeft');
    const next = (await read()).value;
    if (
      next === value ||
      (next !== target && next < target !== value < target) ||
      presses > maxKeyPresses
    ) {
      throw new Error(`The slider has no position ${target}: it stops at ${next}.`);
    }
    value = next;
  }
}

export const sliders = [
  defineKeyword({
    name: 'slide',
    phrase: 'I slide {element} to {value:number}',
    says: 'Slides {element} to {value}',
    example: 'I slide "Volume" to 7',
    kinds: ['slider'],
    run: (_, { element, value }) => slide(element, value),
  }),
];
