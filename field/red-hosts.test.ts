// docs/hosts.md says what a red run has in playwright-bdd and cucumber-js.
import { expect, test } from 'vitest';
import { hosts, linked } from '../test/hosts/bdd-hosts.js';
import { feature, Project } from '../test/support/project.js';
import { serve } from '../test/support/servers.js';

test.each(Object.entries(hosts))(
  '%s tells the evidence, counts a quarantined failure, and refuses a set-up',
  async (_, host) => {
    const { url } = await serve({
      '/': `<button onclick="fetch('/save', { method: 'POST' })">Save</button>`,
    });
    const project = linked(
      new Project({
        ...host.files(url),
        'pages/form.yaml': 'page: Form\npath: /\nelements: { Save: button }\n',
        'features/a.feature': feature({
          '@quarantine A': [
            'I open the "Form" page',
            'I click "Save"',
            'I should see "Saved" within 300 ms',
          ],
        }),
      }),
    );
    expect(await host.run(project)).toMatchObject({
      status: 1,
      output: expect.stringContaining('POST /save was answered with status 404.'),
    });

    project.write({ 'readthrough.config.yaml': 'setup: [I go to "/"]\n' });
    expect(await host.run(project)).toMatchObject({
      status: 1,
      output: expect.stringContaining('The config has "setup:", which this host cannot run'),
    });
  },
);
