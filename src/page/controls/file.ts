// A file goes into a file field, or into the file chooser that a button opens.
import { isTimeout } from '../playwright-errors.js';
import { stageToPart, type Target } from '../target.js';
import { click } from './pointer.js';
import { whenUsable } from './usable.js';

export async function upload(target: Target, files: string[]): Promise<void> {
  const { isFileField } = await whenUsable(target, 'file', 'state');
  if (isFileField) return target.locator(stageToPart('input')).setInputFiles(files);

  const opened = target.page
    .waitForEvent('filechooser', { timeout: target.context.timeout })
    .catch((error: unknown) => {
      throw isTimeout(error)
        ? new Error(`${target.name()} was clicked, and opened no file chooser.`)
        : error;
    });
  const [chooser] = await Promise.all([opened, click(target)]);
  await chooser.setFiles(files);
}
