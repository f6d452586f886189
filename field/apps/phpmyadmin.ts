import fs from 'node:fs';
import { installFromDebian, password } from './machine.js';
import { startMariaDb } from './mariadb.js';

export const phpMyAdmin = {
  name: 'phpMyAdmin',

  async start({ site, port }) {
    installFromDebian('phpmyadmin');
    const databasePort = await startMariaDb(site);
    // The package names its config in one file, so a copy is made that names ours.
    fs.cpSync('/usr/share/phpmyadmin', site.path('web'), { recursive: true });
    const places = site.path('web/libraries/vendor_config.php');
    const packaged = fs.readFileSync(places, 'utf8');
    fs.writeFileSync(places, packaged.replace(/\/(?:etc|var\/lib)\/phpmyadmin/g, site.folder));
    site.write({
      'config.inc.php': `<?php
        $cfg['blowfish_secret'] = str_pad('${password}', 32, '-');
        $cfg['VersionCheck'] = false;
        $cfg['SendErrorReports'] = 'never';
        $cfg['Servers'][1] = ['host' => '127.0.0.1', 'port' => '${databasePort}'];`,
    });
    await site.servePhp(port, site.path('web'));
  },

  signIn: { path: '/', fields: { pma_username: 'mara', pma_password: password } },
  openers: '[data-bs-toggle=modal], [data-bs-toggle=dropdown], [data-bs-toggle=collapse]',
  paths: [
    '/',
    '/server/databases',
    '/server/status',
    '/server/privileges&adduser=1',
    '/server/export',
    '/preferences/features',
    ...['structure', 'sql', 'search', 'operations', 'routines'].map(
      (each) => `/database/${each}&db=coast`,
    ),
    '/sql&db=coast&table=ships',
    ...['structure', 'search', 'change', 'import', 'operations', 'relation'].map(
      (each) => `/table/${each}&db=coast&table=ships`,
    ),
  ].map((route) => `/index.php?route=${route}`),
};
