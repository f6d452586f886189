// An app is installed once for the machine, and runs from a folder that is thrown away afterwards.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pollFor } from '../../src/page/waiting.js';
import { writeFiles } from '../../test/support/writing.js';

export const password = 'lighthouse-keeper-7';

const isRoot = process.getuid?.() === 0;
const startingTime = 180_000;

function run(command, args, options) {
  return execFileSync(command, args, { stdio: 'pipe', encoding: 'utf8', ...options });
}

export function installFromDebian(...packages) {
  const installed = run('dpkg-query', ['--show', '--showformat=${Package} ${Status}\n']);
  const missing = packages.filter((name) => !installed.includes(`\n${name} install ok installed`));
  if (missing.length === 0) return;
  const aptGet = (...args) => {
    const line = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '--yes', ...args];
    const [command, ...rest] = isRoot ? line : ['sudo', ...line];
    run(command, rest);
  };
  aptGet('update');
  aptGet('install', '--no-install-recommends', ...missing);
}

/** This installs a package of conda-forge once, and gives its folder. `platform` is for another system's build. */
export function condaPrefix(name, version, platform) {
  const folder = [name, version, platform].filter(Boolean).join('-');
  const prefix = path.join(tmpdir(), 'readthrough-field', folder);
  const source = [
    '--channel',
    'conda-forge',
    '--override-channels',
    ...(platform ? ['--platform', platform] : []),
  ];
  if (!fs.existsSync(path.join(prefix, 'conda-meta')))
    run('micromamba', ['create', '--yes', '--prefix', prefix, ...source, `${name}=${version}`]);
  return prefix;
}

/** The result is the path of the package's program. */
export function installFromCondaForge(name, version) {
  return path.join(condaPrefix(name, version), 'bin', name);
}

export async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function isListening(port) {
  const socket = net.connect(port, '127.0.0.1');
  return once(socket, 'connect').then(
    () => Boolean(socket.destroy()),
    () => undefined,
  );
}

/** A site is one app's folder and processes. Several apps refuse to run as root, so root runs them all as "nobody". */
export class Site {
  folder = fs.mkdtempSync(path.join(tmpdir(), 'readthrough-field-'));
  user = isRoot ? 'nobody' : process.env.USER;
  #servers = [];

  path(...parts) {
    return path.join(this.folder, ...parts);
  }

  write(files) {
    writeFiles(this.folder, files);
  }

  run(command, args, env) {
    return run(command, args, this.#options(env));
  }

  /** The server must listen on `port` of loopback. */
  async serve(port, command, args, env) {
    const server = spawn(command, args, { ...this.#options(env), detached: true });
    this.#servers.push(server);
    let output = '';
    for (const stream of [server.stdout, server.stderr])
      stream.on('data', (text) => (output = (output + text).slice(-2_000)));

    const isUp = await pollFor(undefined, startingTime, () =>
      server.exitCode === null ? isListening(port) : false,
    );
    if (!isUp) throw new Error(`${command} did not start:\n${output}`);
  }

  servePhp(port, documentRoot, env) {
    const settings = ['-d', 'opcache.enable_cli=1', '-d', `session.save_path=${this.folder}`];
    const args = [...settings, '-S', `127.0.0.1:${port}`, '-t', documentRoot];
    return this.serve(port, 'php', args, { PHP_CLI_SERVER_WORKERS: '3', ...env });
  }

  async stop() {
    for (const server of this.#servers.filter(({ exitCode }) => exitCode === null)) {
      process.kill(-server.pid, 'SIGKILL');
      await once(server, 'exit');
    }
    fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  #options(env) {
    const nobody = 65534;
    if (isRoot) run('chown', ['-R', `${nobody}:${nobody}`, this.folder]);
    const basics = { PATH: '/usr/sbin:/usr/bin:/bin', HOME: this.folder, LANG: 'C.UTF-8' };
    return {
      cwd: this.folder,
      env: { ...basics, USER: this.user, ...env },
      ...(isRoot && { uid: nobody, gid: nobody }),
    };
  }
}
