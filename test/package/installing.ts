import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { Project, repository } from '../support/project.js';
import { serveFolder } from '../support/servers.js';

/** The registry may need these. */
const { NODE_EXTRA_CA_CERTS } = process.env;

export async function succeed(project, program, ...args) {
  const { status, stdout, output } = await project.spawn(program, args, { NODE_EXTRA_CA_CERTS })
    .done;
  expect(status, output).toBe(0);
  return stdout;
}

export function npmIn(project, ...args) {
  return succeed(project, 'npm', ...args, '--prefer-offline', '--no-audit', '--no-fund');
}

/** This packs the build that the other tests use. The copy has no scripts, so that nothing is built again. */
export async function packedBuild() {
  const manifest = JSON.parse(readFileSync(`${repository}/package.json`, 'utf8'));
  const copy = new Project({ 'package.json': JSON.stringify({ ...manifest, scripts: {} }) });
  copy.copy('.', manifest.files);
  return copy.path((await succeed(copy, 'npm', 'pack', '--silent')).trim());
}

export async function installed(source) {
  const project = new Project({ 'package.json': '{ "name": "my-app", "private": true }' });
  await npmIn(project, 'install', '--save-dev', source);
  return Object.assign(project, {
    npx: (...args) => project.spawn('npx', ['--no', 'readthrough', ...args]).done,
  });
}

export async function initAndRun(project) {
  expect((await project.npx('init')).status).toBe(0);
  expect(await project.npx('run')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('1 passed'),
  });
}

export async function expectTodoMvcToPass(project, app) {
  const { url } = await serveFolder('node_modules/todomvc');
  const { status, output } = await project.npx('run', '--base-url', `${url}/examples/${app}/`);
  expect([status, output]).toEqual([0, expect.stringContaining('5 passed')]);
}
