import path from 'node:path';
import { installFromCondaForge, password } from './machine.js';

const repository = '/mara/harbour';

async function seed(url) {
  const post = async (route, body) => {
    const response = await fetch(`${url}/api/v1${route}`, {
      method: 'POST',
      headers: {
        authorization: `Basic ${btoa(`mara:${password}`)}`,
        'content-type': 'application/json',
      },
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${route}: ${await response.text()}`);
  };
  const inRepository = (route, body) => post(`/repos${repository}/${route}`, body);

  for (const username of ['jonas', 'priya'])
    await post('/admin/users', { username, password, email: `${username}@example.org` });
  await post('/orgs', { username: 'pilots' });
  for (const name of ['harbour', 'charts'])
    await post('/user/repos', { name, auto_init: true, readme: 'Default' });
  for (const name of ['storm', 'routine']) await inRepository('labels', { name, color: '#336699' });
  await inRepository('milestones', { title: 'Spring tide' });
  for (const title of ['Buoy 4 is adrift', 'Repaint the pier'])
    await inRepository('issues', { title, body: '- [ ] Ask the pilot', labels: [1], milestone: 1 });
  await inRepository('contents/tides.csv', {
    content: btoa('day,high\n1,5\n'),
    new_branch: 'tides',
  });
  await inRepository('pulls', { title: 'Add the tides', head: 'tides', base: 'main' });
  await inRepository('releases', { tag_name: 'v1', name: 'First light' });
  await inRepository('wiki/new', { title: 'Home', content_base64: btoa('Keep to starboard.') });
}

export const gitea = {
  name: 'Gitea',

  async start({ site, port, url }) {
    const program = installFromCondaForge('gitea', '1.25.5');
    site.write({
      'custom/conf/app.ini': `
        [server]
        HTTP_ADDR = 127.0.0.1
        HTTP_PORT = ${port}
        ROOT_URL = ${url}/
        DISABLE_SSH = true
        OFFLINE_MODE = true
        [database]
        DB_TYPE = sqlite3
        [security]
        INSTALL_LOCK = true
        [cron.update_checker]
        ENABLED = false
      `,
    });
    const env = { GITEA_WORK_DIR: site.folder, PATH: `${path.dirname(program)}:/usr/bin:/bin` };
    const account = ['--username', 'mara', '--password', password, '--email', 'mara@example.org'];
    site.run(program, ['migrate'], env);
    site.run(program, ['admin', 'user', 'create', '--admin', ...account], env);
    await site.serve(port, program, ['web'], env);
    await seed(url);
  },

  signIn: { path: '/user/login', fields: { user_name: 'mara', password } },
  openers: '.ui.dropdown, .show-modal, .link-action[data-modal-confirm], .js-btn-clone-panel',
  paths: [
    '/',
    '/issues',
    '/explore/repos',
    '/repo/create',
    '/mara',
    '/pilots',
    '/org/pilots/teams/new',
    '/user/settings',
    '/user/settings/account',
    '/user/settings/appearance',
    '/user/settings/applications',
    '/-/admin',
    '/-/admin/users',
    '/-/admin/users/2/edit',
    '/-/admin/monitor/cron',
    ...[
      '',
      '/src/branch/main/README.md',
      '/_edit/main/README.md',
      '/commits/branch/main',
      '/branches',
      '/issues',
      '/issues/new',
      '/issues/1',
      '/pulls/3',
      '/pulls/3/files',
      '/labels',
      '/milestones',
      '/releases/new',
      '/wiki/Home',
      '/settings',
      '/settings/hooks/gitea/new',
    ].map((each) => repository + each),
  ],
};
