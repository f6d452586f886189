// This file starts a copy of the demo shop with some edits to its source, beside a copy of the suite that tests it.
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { demoProject, Project, repository } from '../../test/support/project.js';
import { startDemo } from '../../test/support/servers.js';

/** Each edit is a file of demo/, a text in it, and what replaces that. */
export async function plantedShop(edits) {
  const shop = new Project().copy('demo');
  symlinkSync(path.join(repository, 'node_modules'), shop.path('node_modules'));
  for (const [file, from, to] of edits) shop.edit(file, from, to);

  const { url, mailPort } = await startDemo(shop.root);
  const suite = demoProject(url).withInbox(mailPort).copy('.', ['features']);
  // Shorter limits than the usual only make a red run end sooner.
  const limits = 'expectTimeout: 3000\nuse: { actionTimeout: 3000 }\n';
  return suite.edit('readthrough.config.yaml', 'roles:', `${limits}roles:`);
}
