import { spawn, type ChildProcess } from 'node:child_process';
import { forgetLoadedCode } from '../../catalog/code.js';
import { configIn, defaultFolders, type Config } from '../../catalog/config.js';
import { watchProject } from '../../project/watch.js';
import { printNotice } from './output.js';

const clearScreen = '\x1b[2J\x1b[H';

export function argumentsWithoutWatch(): string[] {
  return process.argv.slice(1).filter((argument) => argument !== '--watch');
}

/** While the config is broken, a watcher goes by the last one that could be read. */
export class LastGoodConfig {
  private config: Partial<Config> = {};

  constructor(private readonly root: string) {
    this.readAgain();
  }

  get folders(): Config['folders'] {
    return this.config.folders ?? defaultFolders;
  }

  /** A run depends on these files, though no scenario is made from them. */
  settingFiles(): string[] {
    const { fixtures = [], environments = {} } = this.config;
    return [fixtures, '.env', ...Object.keys(environments).map((name) => `.env.${name}`)].flat();
  }

  readAgain(): void {
    try {
      forgetLoadedCode();
      this.config = configIn(this.root);
    } catch {
      // The command itself says what is wrong with the config.
    }
  }
}

/** The command runs again on every save, in a new process so that users' code is loaded afresh. */
export async function watchCommand(root: string): Promise<number> {
  let child: ChildProcess | undefined;
  const config = new LastGoodConfig(root);
  const again = (): void => {
    child?.removeAllListeners().kill();
    config.readAgain();
    if (process.stdout.isTTY) process.stdout.write(clearScreen);
    child = spawn(process.execPath, argumentsWithoutWatch(), { stdio: 'inherit' });
    child.on('close', () => printNotice('Watching for changes. Press Ctrl-C to stop.'));
  };
  await watchProject(root, () => config.folders, again, true);
  again();
  return 0;
}
