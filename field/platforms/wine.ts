// This runs Node for Windows under Wine. The browser and git stay on Linux, and are reached over loopback.
import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { afterFile } from '../../test/support/clean-ups.js';
import { Project } from '../../test/support/project.js';
import { condaPrefix, installFromDebian } from '../apps/machine.js';

export const onWindows = (file) => `Z:${file.replaceAll('/', '\\')}`;
const onLinux = (text) =>
  /Z:[\\/]/i.test(text) ? text.replace(/Z:(?=[\\/])/gi, '').replaceAll('\\', '/') : text;

async function serveGit() {
  const server = http.createServer(async (request, response) => {
    const { args, cwd, env, input } = JSON.parse(Buffer.concat(await request.toArray()));
    const ofGit = Object.entries(env).filter(([name]) => /^GIT_|^LC_ALL$/.test(name));
    const { status, stdout, stderr } = spawnSync('git', args.map(onLinux), {
      cwd: onLinux(cwd),
      env: {
        ...process.env,
        ...Object.fromEntries(ofGit.map(([name, value]) => [name, onLinux(value)])),
      },
      input: Buffer.from(input, 'base64'),
    });
    // Git for Windows writes a folder with its drive, and with forward slashes.
    const output = args.includes('rev-parse')
      ? Buffer.from(String(stdout).replace(/^\//gm, 'Z:/'))
      : stdout;
    response.end(
      JSON.stringify({ status, stdout: output.toString('base64'), stderr: String(stderr) }),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterFile(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** The result runs Node with these arguments in a project, and gives its status and its output. */
export async function windowsNode() {
  installFromDebian('wine', 'wine64', 'binutils-mingw-w64-x86-64');
  const node = path.join(condaPrefix('nodejs', '22', 'win-64'), 'node.exe');
  const scratch = new Project({ 'temp/.keep': '' });
  const wine = { WINEPREFIX: scratch.path('wine'), WINEDEBUG: '-all' };
  const setUp = (...line) =>
    execFileSync(line[0], line.slice(1), { env: { ...process.env, ...wine }, stdio: 'ignore' });
  setUp('wine', 'winecfg', '-v', 'win10');
  // Temporary files must be on the drive that Linux's git can see.
  for (const name of ['TEMP', 'TMP'])
    setUp(
      'wine',
      'reg',
      'add',
      'HKCU\\Environment',
      '/f',
      '/v',
      name,
      '/d',
      onWindows(scratch.path('temp')),
    );
  setUp('wineserver', '--wait');
  // Vitest's native parts ask for random bytes by a name that Debian's Wine lacks. This library passes that on to the older name.
  scratch.write({ 'random.def': 'EXPORTS\nProcessPrng = advapi32.SystemFunction036\n' });
  const library = scratch.path('wine/drive_c/windows/system32/bcryptprimitives.dll');
  setUp(
    'x86_64-w64-mingw32-ld',
    '--shared',
    '--entry',
    '0',
    scratch.path('random.def'),
    '-o',
    library,
  );

  const bridge = onWindows(path.join(import.meta.dirname, 'git-bridge.cjs'));
  const shared = {
    ...wine,
    GIT_BRIDGE: await serveGit(),
    NODE_OPTIONS: `--require ${JSON.stringify(bridge)}`,
    WINEPATH: onWindows(path.dirname(node)),
  };
  return async (project, args, env = {}) => {
    // Node under Wine cannot write to a pipe of Linux.
    const log = scratch.path('output.log');
    const line = ['-c', 'wine "$@" >"$0" 2>&1 </dev/null', log, node, ...args];
    const { status } = await project.spawn('sh', line, { ...shared, ...env }).done;
    return { status, output: fs.readFileSync(log, 'utf8') };
  };
}
