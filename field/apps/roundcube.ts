import fs from 'node:fs';
import { freePort, installFromDebian, password } from './machine.js';

async function startDovecot(site) {
  const port = await freePort();
  const mail = (subject, index) => [
    `mail/new/${index}.coast`,
    `From: Jonas <jonas@example.org>\nTo: mara@example.org\nSubject: ${subject}\nDate: Fri, 9 May 2031 10:0${index}:00 +0000\n\nSee you at the pier.\n`,
  ];
  const group = site.run('id', ['-gn']).trim();
  site.write({
    ...Object.fromEntries(['Buoy 4 is adrift', 'Tide tables', 'Pilot rota'].map(mail)),
    'dovecot.conf': `
      base_dir = ${site.path('dovecot')}
      state_dir = ${site.path('dovecot')}
      log_path = /dev/stderr
      protocols = imap
      listen = 127.0.0.1
      ssl = no
      default_internal_user = ${site.user}
      default_login_user = ${site.user}
      default_internal_group = ${group}
      mail_location = maildir:${site.path('mail')}
      passdb {
        driver = static
        args = password=${password}
      }
      service anvil {
        chroot =
      }
      service imap-login {
        chroot =
        inet_listener imap {
          port = ${port}
        }
      }
      userdb {
        driver = static
        args = uid=${site.user} gid=${group} home=${site.folder}
      }
    `,
  });
  await site.serve(port, 'dovecot', ['-F', '-c', site.path('dovecot.conf')]);
  return port;
}

export const roundcube = {
  name: 'Roundcube',

  async start({ site, port }) {
    installFromDebian('php-cli', 'roundcube-sqlite3', 'roundcube-core', 'dovecot-imapd');
    const imapPort = await startDovecot(site);
    fs.copyFileSync('/etc/roundcube/defaults.inc.php', site.path('defaults.inc.php'));
    site.write({
      'config.inc.php': `<?php
        $config['db_dsnw'] = 'sqlite:///${site.path('roundcube.db')}';
        $config['imap_host'] = '127.0.0.1:${imapPort}';
        $config['log_dir'] = $config['temp_dir'] = '${site.folder}';
        $config['create_default_folders'] = true;
        $config['enable_spellcheck'] = false;
        $config['refresh_interval'] = 0;
        $config['session_lifetime'] = 120;`,
    });
    await site.servePhp(port, '/var/lib/roundcube', { ROUNDCUBE_CONFIG_DIR: site.folder });
  },

  signIn: { path: '/', fields: { _user: 'mara', _pass: password } },
  searches: /_action=autocomplete$/,
  openers: '[data-popup], a.options',
  paths: [
    'mail',
    'mail&_action=show&_mbox=INBOX&_uid=1',
    'mail&_action=compose',
    'addressbook',
    'addressbook&_action=add&_source=0&_framed=1',
    'addressbook&_action=import&_framed=1',
    'settings',
    'settings&_action=folders',
    'settings&_action=identities',
    'settings&_action=edit-identity&_iid=1&_framed=1',
    'settings&_action=add-response&_framed=1',
    ...['general', 'mailbox', 'compose', 'server'].map(
      (section) => `settings&_action=edit-prefs&_section=${section}&_framed=1`,
    ),
  ].map((task) => `/?_task=${task}`),
};
