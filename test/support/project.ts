import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterFile } from './clean-ups.js';
import { repository, writeFiles } from './writing.js';

export { dedent, failingOnPurpose, feature, repository } from './writing.js';

const cli = path.join(repository, 'dist/cli.js');
export const playwrightCli = path.join(repository, 'node_modules/@playwright/test/cli.js');

/**
 * Tests decide for themselves whether they run as in CI. Extra certificates would cost every Node process a tenth of a
 * second, and loopback needs none.
 */
const cleanEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(CI$|GITHUB_|VITEST|NODE_ENV|NODE_EXTRA_CA_CERTS|FORCE_COLOR|NO_COLOR|TEST$)/.test(name),
  ),
);

/** A user's project in a temporary folder, used through the built command line. */
export class Project {
  constructor(files = {}, { below = '' } = {}) {
    const folder = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'readthrough-test-')));
    afterFile(() => fs.rmSync(folder, { recursive: true, force: true }));
    this.root = path.join(folder, below);
    fs.mkdirSync(this.root, { recursive: true });
    this.write(files);
  }

  path(file) {
    return path.join(this.root, file);
  }

  write(files) {
    writeFiles(this.root, files);
    return this;
  }

  copy(from, names = ['.']) {
    for (const name of names)
      fs.cpSync(path.join(repository, from, name), this.path(name), { recursive: true });
    return this;
  }

  /** Makes Readthrough and the repository's packages importable, as if installed. */
  linkPackages(...names) {
    for (const name of ['readthrough', '@playwright/test', ...names]) {
      fs.mkdirSync(path.dirname(this.path(`node_modules/${name}`)), { recursive: true });
      fs.symlinkSync(
        name === 'readthrough' ? repository : path.join(repository, 'node_modules', name),
        this.path(`node_modules/${name}`),
      );
    }
    return this;
  }

  withInbox(port) {
    fs.appendFileSync(this.path('readthrough.config.yaml'), `mail: { port: ${port} }\n`);
    return this;
  }

  edit(file, from, to) {
    const text = this.read(file);
    if (!text.includes(from)) throw new Error(`${file} has no ${from}`);
    fs.writeFileSync(
      this.path(file),
      text.replace(from, () => to),
    );
    return this;
  }

  read(file) {
    return fs.readFileSync(this.path(file), 'utf8');
  }

  has(file) {
    return fs.existsSync(this.path(file));
  }

  remove(file) {
    fs.rmSync(this.path(file), { recursive: true });
    return this;
  }

  files(folder = '.') {
    return fs
      .readdirSync(this.path(folder), { withFileTypes: true })
      .flatMap((entry) =>
        entry.isDirectory()
          ? this.files(path.join(folder, entry.name))
          : entry.isFile()
            ? path.join(folder, entry.name)
            : [],
      )
      .sort();
  }

  git(...args) {
    return execFileSync(
      'git',
      ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args],
      {
        cwd: this.root,
        encoding: 'utf8',
        stdio: 'pipe',
      },
    );
  }

  commit() {
    this.git('init');
    this.git('add', '-A');
    this.git('commit', '-m', 'Before');
    return this;
  }

  /** A program that is still running. `printed` resolves once new output matches. */
  spawn(program, args, env = {}) {
    const child = spawn(program, args, {
      cwd: this.root,
      env: { ...cleanEnvironment, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: true,
    });
    const seen = { stdout: '', stderr: '', output: '' };
    let [read, onOutput] = [0, () => {}];
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', (text) => {
        seen[name] += text;
        seen.output += text;
        onOutput();
      });
    }
    const done = new Promise((resolve) =>
      child.on('close', (status) => resolve({ status, ...seen })),
    );
    const printed = (pattern) =>
      new Promise((resolve, reject) => {
        onOutput = () => {
          const match = pattern.exec(seen.output.slice(read));
          if (!match) return;
          [read, onOutput] = [read + match.index + match[0].length, () => {}];
          resolve(match);
        };
        onOutput();
        done.then(() => reject(new Error(`It ended without printing ${pattern}:\n${seen.output}`)));
      });
    // To the whole group, as a terminal does.
    const stop = (signal = 'SIGINT') => (process.kill(-child.pid, signal), done);
    return { child, done, printed, stop };
  }

  start(args, env) {
    return this.spawn(process.execPath, [cli, ...args], env);
  }

  /** Runs one of the repository's own tools, such as tsc, in this project. */
  tool(name, args, env) {
    return this.spawn(path.join(repository, 'node_modules/.bin', name), args, env).done;
  }

  /** The arguments of `readthrough`; an object at the end is the environment. */
  cli(...args) {
    const env = typeof args.at(-1) === 'object' ? args.pop() : {};
    return this.start(args, env).done;
  }

  async problems(...args) {
    const { stdout, output } = await this.cli('check', '--format', 'json', ...args);
    if (!stdout) throw new Error(output);
    return JSON.parse(stdout).problems;
  }

  async narrative(...args) {
    const { status, stdout, output } = await this.cli('narrate', ...args);
    if (status !== 0) throw new Error(output);
    return stdout;
  }

  /** The last run's tests, from Playwright's JSON report. */
  results(file = 'reports/results.json') {
    const specs = (suite) => [...(suite.specs ?? []), ...(suite.suites ?? []).flatMap(specs)];
    return specs(JSON.parse(this.read(file))).flatMap(({ title, file, line, tests }) =>
      tests.map(({ status, results, projectName, annotations }) => {
        const recorded = results.at(-1)?.attachments.find(({ name }) => name === '_readthrough');
        const steps = recorded?.body ? JSON.parse(Buffer.from(recorded.body, 'base64')) : [];
        const error = results
          .at(-1)
          ?.errors.map(({ message }) => message)
          .join('\n');
        return { title, file, line, status, results, projectName, annotations, steps, error };
      }),
    );
  }

  outcomes(file) {
    return Object.fromEntries(this.results(file).map(({ title, status }) => [title, status]));
  }
}

/** A copy of the repository's own project, without its scenarios. */
export function demoProject(baseURL, files = {}) {
  const project = new Project().copy('.', ['pages', 'steps', 'data', 'readthrough.config.yaml']);
  const config = project
    .read('readthrough.config.yaml')
    .replace(/^baseURL:[^]*?\n\n/, `baseURL: ${baseURL}\n`);
  return project.write({ 'readthrough.config.yaml': config, ...files });
}
