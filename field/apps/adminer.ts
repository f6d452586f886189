import { installFromDebian, password } from './machine.js';
import { startMariaDb } from './mariadb.js';

export const adminer = {
  name: 'Adminer',

  async start({ site, port }) {
    installFromDebian('adminer');
    const databasePort = await startMariaDb(site);
    // Adminer asks its makers for the newest version unless this cookie is there.
    site.write({
      'web/index.php': `<?php
        $_COOKIE['adminer_version'] = '0';
        function adminer_object() {
          return new class extends Adminer {
            function credentials() { return ['127.0.0.1:${databasePort}', 'mara', '${password}']; }
          };
        }
        require '/usr/share/adminer/adminer.php';`,
    });
    await site.servePhp(port, site.path('web'));
  },

  signIn: { path: '/', fields: { 'auth[username]': 'mara', 'auth[password]': password } },
  openers: 'legend > a',
  paths: [
    '',
    '&user=',
    '&processlist=',
    ...[
      '',
      '&select=ships',
      '&table=ships',
      '&edit=ships',
      '&create=ships',
      '&indexes=ships',
      '&foreign=ships',
      '&trigger=ships',
      '&sql=',
      '&import=',
      '&dump=',
    ].map((each) => `&db=coast${each}`),
  ].map((each) => `/?username=mara${each}`),
};
