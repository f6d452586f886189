import { spawn, type ChildProcess } from 'node:child_process';
import { configIn, defaultFolders } from '../../catalog/config.js';
import { watchProject } from '../../project/watch.js';
import { printNotice } from './output.js';

const clearScreen = '\x1b[2J\x1b[H';

/** The command runs again on every save, in a new process so that users' code is loaded afresh. */
export async function watchCommand(root: string): Promise<number> {
  let child: ChildProcess | undefined;
  let folders = defaultFolders;
  const readFolders = (): void => {
    try {
      folders = configIn(root).folders;
    } catch {
      // The command itself says what is wrong with the config.
    }
  };
  const again = (): void => {
    child?.removeAllListeners().kill();
    readFolders();
    if (process.stdout.isTTY) process.stdout.write(clearScreen);
    const args = process.argv.slice(1).filter((argument) => argument !== '--watch');
    child = spawn(process.execPath, args, { stdio: 'inherit' });
    child.on('close', () => printNotice('Watching for changes. Press Ctrl-C to stop.'));
  };
  readFolders();
  await watchProject(root, () => folders, again, true);
  again();
  return 0;
}
