import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { installFromDebian, password } from './machine.js';

const emptyDatabase = '/var/lib/dbconfig-common/sqlite3/redmine/instances/default/redmine_default';

// Redmine's bundle hides every gem that it does not list, so the web server is looked up before it loads.
const program = `
  server_paths = Gem::Specification.find_by_name('webrick').full_require_paths
  require './config/environment'
  $LOAD_PATH.push(*server_paths)
  require 'rack/handler/webrick'

  ActionMailer::Base.perform_deliveries = false
  Redmine::DefaultData::Loader.load('en') if Redmine::DefaultData::Loader.no_data?
  User.current = User.find_by!(login: 'admin')
  User.current.update!(password: '${password}', must_change_passwd: false)
  pilot = User.create!(login: 'jonas', firstname: 'Jonas', lastname: 'Holm', mail: 'jonas@example.org')
  harbour = Project.create!(name: 'Harbour', identifier: 'harbour', trackers: Tracker.all)
  harbour.members.create!(user: pilot, roles: Role.givable.first(1))
  harbour.versions.create!(name: 'Spring tide')
  ['Buoy 4 is adrift', 'Repaint the pier', 'Dredge the basin'].each do |subject|
    harbour.issues.create!(subject: subject, tracker: Tracker.first, author: User.current, assigned_to: pilot)
  end
  TimeEntry.create!(issue: Issue.first, user: User.current, author: User.current, hours: 2, spent_on: Date.today, activity: TimeEntryActivity.first)

  Rack::Handler::WEBrick.run(Rails.application, Host: '127.0.0.1', Port: ARGV.first, AccessLog: [], DoNotReverseLookup: true)
`;

export const redmine = {
  name: 'Redmine',

  async start({ site, port }) {
    installFromDebian('redmine', 'redmine-sqlite');
    // The package's own instance, and its links to that, are left out of the copy.
    const parts = fs.readdirSync('/usr/share/redmine').filter((name) => name !== 'instances');
    const sources = parts.map((name) => `/usr/share/redmine/${name}`);
    execFileSync('sh', ['-c', 'cp -rL "$@" || true', 'cp', ...sources, site.folder], {
      stdio: 'ignore',
    });
    const database = `production: { adapter: sqlite3, database: ${site.path('data.sqlite3')}, timeout: 9000 }`;
    site.write({
      'config/database.yml': database,
      'instances/default/config/database.yml': database,
      'instances/default/config/secret_key.txt': password.repeat(4),
      'instances/default/log/production.log': '',
      'start.rb': program,
    });
    fs.copyFileSync(emptyDatabase, site.path('data.sqlite3'));
    const env = { RAILS_ENV: 'production', RAILS_SERVE_STATIC_FILES: '1' };
    await site.serve(port, 'ruby', ['start.rb', String(port)], env);
  },

  signIn: { path: '/login', fields: { username: 'admin', password } },
  openers: '.js-contextmenu, .drdn-trigger, legend[onclick], a[data-remote], a[onclick^=show]',
  paths: [
    '/my/page',
    '/my/account',
    '/projects',
    '/projects/new',
    '/issues/1',
    '/issues/1/time_entries/new',
    '/search?q=pier',
    '/admin',
    '/users',
    '/users/new',
    '/roles/3/edit',
    '/trackers',
    '/custom_fields/new?type=IssueCustomField',
    '/workflows/edit?role_id=3&tracker_id=1',
    '/settings',
    '/settings?tab=issues',
    ...[
      '',
      '/activity',
      '/roadmap',
      '/issues',
      '/issues/new',
      '/issues/calendar',
      '/issues/gantt',
      '/time_entries',
      '/news',
      '/files/new',
      '/settings/members',
    ].map((each) => `/projects/harbour${each}`),
  ],
};
