import fs from 'node:fs';
import { installFromDebian, password } from './machine.js';

const root = '/usr/share/mediawiki';
const article =
  'A harbour shelters ships.\n\n== Piers ==\n{| class="wikitable sortable"\n! Pier !! Berths\n|-\n| North || 4\n|}\n\n[[Category:Coast]]';

export const mediawiki = {
  name: 'MediaWiki',

  async start({ site, port, url }) {
    installFromDebian('php-cli', 'php-sqlite3', 'php-intl', 'mediawiki');
    const env = { MW_CONFIG_FILE: site.path('LocalSettings.php') };
    const maintain = (script, ...args) =>
      site.run('php', [`${root}/maintenance/${script}.php`, ...args], env);
    const storage = ['--dbtype=sqlite', `--dbpath=${site.folder}`, `--confpath=${site.folder}`];
    const address = [`--server=${url}`, '--scriptpath='];
    maintain('install', ...storage, ...address, `--pass=${password}`, 'Coast', 'Mara');
    fs.appendFileSync(
      env.MW_CONFIG_FILE,
      `
      $wgPingback = false;
      $wgEnableUploads = true;
      $wgUploadDirectory = '${site.folder}';
      $wgCacheDirectory = '${site.path('cache')}';
      wfLoadExtension('WikiEditor');
      `,
    );
    site.write({ 'Harbour.txt': article });
    maintain('importTextFiles', '--rc', '--user=Mara', site.path('Harbour.txt'));
    await site.servePhp(port, root, env);
  },

  signIn: {
    path: '/index.php?title=Special:UserLogin',
    fields: { wpName: 'Mara', wpPassword: password },
  },
  openers: '#p-cactions, .oo-ui-dropdownWidget, .oo-ui-popupButtonWidget, .tab > a[aria-expanded]',
  paths: [
    'Harbour',
    'Harbour&action=edit',
    'Harbour&action=history',
    'Harbour&action=info',
    'Harbour&action=protect',
    'Harbour&action=delete',
    'Special:MovePage/Harbour',
    'Special:RecentChanges',
    'Special:Search&search=ships&profile=advanced',
    'Special:Preferences',
    'Special:Watchlist',
    'Special:Contributions/Mara',
    'Special:Log',
    'Special:ListUsers',
    'Special:UserRights/Mara',
    'Special:Block',
    'Special:CreateAccount',
    'Special:Upload',
    'Special:Export',
    'Special:AllPages',
  ].map((title) => `/index.php?title=${title}`),
};
