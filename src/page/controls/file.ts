// A file goes into a file field, into the file chooser that a button opens, or onto a drop zone.
import { translate } from '../../base/reasons.js';
import { isDropRejected, isTimeout } from '../playwright-errors.js';
import { stageToPart, type Target } from '../target.js';
import { aimAt, click } from './pointer.js';
import { whenUsable } from './usable.js';

/** A zone that opens a chooser does so at once. */
const choosingTime = 1_000;

/** The result is false if the click opens no chooser. */
async function choose(target: Target, files: string[], timeout: number): Promise<boolean> {
  const opened = target.page.waitForEvent('filechooser', { timeout }).catch((error: unknown) => {
    if (!isTimeout(error)) throw error;
  });
  const [chooser] = await Promise.all([opened, click(target)]);
  await chooser?.setFiles(files);
  return chooser !== undefined;
}

/** The result is false if the page refuses the drop. */
async function drop(target: Target, files: string[]): Promise<boolean> {
  const { locator, position } = await aimAt(target, 'hover');
  try {
    await locator.drop({ files }, { position });
    return true;
  } catch (error) {
    if (isDropRejected(error)) return false;
    throw error;
  }
}

export async function upload(target: Target, files: string[]): Promise<void> {
  const { isFileField } = await whenUsable(target, 'file', 'state');
  if (isFileField) return target.locator(stageToPart('input')).setInputFiles(files);
  const way = await target.read('dropZone');
  if (way === 'field') return target.locator(stageToPart('fileField')).setInputFiles(files);

  if (way === 'drop' && (await drop(target, files))) return;
  if (await choose(target, files, way ? choosingTime : target.context.timeout)) return;
  const mayTakeDrop = way === 'click' || (!way && target.is('file'));
  if (mayTakeDrop && (await drop(target, files))) return;
  throw new Error(
    way
      ? translate`${target.name()} took no dropped file, and a click on it opened no file chooser.`
      : translate`${target.name()} was clicked, and opened no file chooser.`,
  );
}
