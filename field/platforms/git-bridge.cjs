// No git for Windows comes from our registries. Preloaded under Wine, this hands each call of git to wine.ts, which has Linux's.
const childProcess = process.getBuiltinModule('node:child_process');
const { once } = process.getBuiltinModule('node:events');
const { readFileSync } = process.getBuiltinModule('node:fs');
const http = process.getBuiltinModule('node:http');

async function callGit() {
  const input =
    process.argv.includes('--stdin') || process.argv.some((each) => each.startsWith('--batch'))
      ? readFileSync(0, 'base64')
      : '';
  const body = JSON.stringify({
    args: process.argv.slice(2),
    cwd: process.cwd(),
    env: process.env,
    input,
  });
  // Under Wine, `fetch` cannot connect.
  const request = http.request(process.env.GIT_BRIDGE, { method: 'POST', agent: false }).end(body);
  const [response] = await once(request, 'response');
  const { status, stdout, stderr } = JSON.parse(Buffer.concat(await response.toArray()));
  process.stdout.write(Buffer.from(stdout, 'base64'));
  process.stderr.write(stderr);
  process.exitCode = status;
}

if (process.env.IS_GIT) void callGit();
else {
  for (const name of ['execFileSync', 'spawnSync', 'spawn']) {
    const original = childProcess[name];
    childProcess[name] = (program, args, options) => {
      if (program !== 'git') return original(program, args, options);
      const env = { ...(options?.env ?? process.env), IS_GIT: '1', NODE_OPTIONS: '' };
      return original(process.execPath, [__filename, ...args], { ...options, env });
    };
  }
  process.getBuiltinModule('node:module').syncBuiltinESMExports();
}
