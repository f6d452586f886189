// Each journey starts after the sign-in. They run in this order on one copy of the app, so one may use what another made.
import { django } from '../apps/django.js';
import { gitea } from '../apps/gitea.js';
import { mediawiki } from '../apps/mediawiki.js';
import { redmine } from '../apps/redmine.js';
import { roundcube } from '../apps/roundcube.js';

const inGitea = {
  async 'Opening an issue with a label'(person, page) {
    await person.click('.repo-owner-name-list a:has-text("harbour")');
    await person.click('.overflow-menu-items a:has-text("Issues")');
    await person.link('New Issue');
    await person.type('[name=title]', 'The crane is rusty');
    await person.type('textarea[name=content]', 'Seen on Monday.\nIt needs paint.');
    await person.click('.issue-content-right .dropdown:has-text("Labels")');
    await person.click('.menu .item:has-text("routine")');
    await person.click('[name=title]');
    await person.button('Create Issue');
    await person.check(page.locator('.render-content p'));
  },
  async 'Commenting on an issue and closing it'(person) {
    await person.click('#navbar a:has-text("Issues")');
    await person.link('Repaint the pier');
    await person.type('textarea[name=content]', 'Done in blue.');
    await person.click('#comment-button');
    await person.click('#status-button');
    await person.check('.issue-state-label');
  },
  async 'Making a repository from the menu'(person) {
    await person.click('#navbar .dropdown:has(.octicon-plus)');
    await person.click('#navbar .menu a:has-text("New Repository")');
    await person.type('#repo_name', 'moorings');
    await person.click('.dropdown:has([name=license])');
    await person.page.keyboard.type('MIT', { delay: 30 });
    await person.click('.menu .item[data-value=MIT]');
    await person.click('label:has-text("Make repository private")');
    await person.button('Create Repository');
    await person.link('LICENSE');
  },
  async 'Sorting issues and editing a label'(person, page) {
    await person.click('.repo-owner-name-list a:has-text("harbour")');
    await person.click('.overflow-menu-items a:has-text("Issues")');
    await person.click('#issue-filters .dropdown:has-text("Sort")');
    await person.click('.menu a:has-text("Oldest")');
    await person.link('Labels');
    await person.click(page.locator('li', { hasText: 'storm' }).getByText('Edit'));
    await person.type('.modal input[name=title]', 'gale');
    await person.click('.modal button:has-text("Save")');
    await person.check(page.getByText('gale'));
  },
};

const inRedmine = {
  async 'Reporting a bug'(person) {
    await person.click('#top-menu a.projects');
    await person.click('#content a:text-is("Harbour")');
    await person.moveTo('#new-object');
    await person.click('#main-menu a.new-issue-sub');
    await person.type('#issue_subject', 'The ferry is late');
    await person.select('#issue_priority_id', 'High');
    await person.select('#issue_assigned_to_id', 'Jonas Holm');
    await person.click('input[name=commit]');
    await person.check('td.priority, .priority .value');
  },
  async 'Changing a status from the context menu'(person, page) {
    await person.click('#top-menu a.projects');
    await person.click('#main-menu a.issues');
    const row = page.locator('tr', { hasText: 'Dredge the basin' });
    await person.click(row.locator('.js-contextmenu'));
    await person.moveTo('#context-menu a.submenu:text-is("Priority")');
    await person.click('#context-menu a:text-is("Urgent")');
    await person.check(row.locator('td.priority'));
  },
  async 'Logging time and deleting it'(person, page) {
    await person.link('Buoy 4 is adrift');
    await person.link('Log time');
    await person.type('#time_entry_hours', '3');
    await person.type('#time_entry_comments', 'Towing');
    await person.select('#time_entry_activity_id', 'Development');
    await person.click('input[name=commit]');
    await person.click('#main-menu a.time-entries');
    page.once('dialog', (dialog) => dialog.accept());
    await person.click(page.locator('tr', { hasText: 'Towing' }).locator('.icon-del'));
    await person.check('#flash_notice');
  },
  async 'Adding a member and changing a setting'(person) {
    await person.click('#top-menu a.administration');
    await person.click('#admin-menu a.projects');
    await person.click('#content td a:text-is("Harbour")');
    await person.click('#tab-members');
    await person.link('New member');
    await person.click('#principals label:has-text("Redmine Admin")');
    await person.click('.roles-selection label:has-text("Developer")');
    await person.click('#member-add-submit');
    await person.click('#tab-info');
    await person.type('#project_homepage', 'harbour.example');
    await person.click('#tab-content-info input[name=commit]');
    await person.check('#flash_notice');
  },
};

const inMediaWiki = {
  async 'Editing an article'(person, page) {
    await person.type('#searchInput', 'Harbour');
    await person.press('Enter');
    await person.click('#ca-edit a');
    await page.locator('.wikiEditor-ui-toolbar').waitFor();
    await person.type('#wpTextbox1', 'A harbour shelters boats.\n\nIt has two piers.');
    await person.type('#wpSummary', 'Shorter');
    await person.click('#wpMinoredit');
    await person.click('#wpSave');
    await person.check('.mw-parser-output p');
  },
  async 'Moving an article from the More menu'(person) {
    await person.link('Recent changes');
    await person.click('a.mw-changeslist-title:text-is("Harbour")');
    await person.moveTo('#p-cactions');
    await person.click('#ca-move a');
    await person.type('input[name=wpNewTitleMain]', 'Port');
    await person.type('input[name=wpReason]', 'The usual word');
    await person.button('Move page');
    await person.check('#firstHeading');
  },
  async 'Changing preferences'(person, page) {
    await person.link('Preferences');
    await person.type('input[name=wprealname]', 'Mara Quist');
    await person.click(page.getByRole('tab', { name: 'Appearance' }));
    await person.click('#mw-input-wpthumbsize .oo-ui-dropdownWidget-handle');
    await person.click(page.getByRole('option', { name: /^200 ?px/ }));
    await person.click('label:has-text("Show hidden categories")');
    await person.button('Save');
    await person.check('#firstHeading');
  },
  async 'Making an account'(person) {
    await person.link('Special pages');
    await person.link('Create account');
    await person.type('#wpName2', 'Jonas');
    await person.type('#wpPassword2', 'lighthouse-keeper-7');
    await person.type('#wpRetype', 'lighthouse-keeper-7');
    await person.click('#wpCreateaccount');
    await person.check('#firstHeading');
  },
};

const inDjango = {
  async 'Adding a ship'(person, page) {
    await person.click('tr.model-ship a.addlink');
    await person.type('#id_name', 'Fulmar');
    await person.select('#id_rig', 'Ketch');
    await person.click('.select2-selection');
    await person.click(
      page
        .getByRole('option', { name: 'North' })
        .or(page.getByRole('treeitem', { name: 'North' }))
        .visible()
        .last(),
    );
    await person.link('Today');
    await person.link('Now');
    await person.type('#id_sailor_set-0-name', 'Priya');
    await person.type('#id_sailor_set-0-age', '31');
    await person.click('[name=_save]');
    await person.check('.messagelist li');
  },
  async 'Deleting ships in bulk'(person, page) {
    await person.link('Ships');
    for (const name of ['Skua', 'Tern'])
      await person.click(page.locator('tr', { hasText: name }).getByRole('checkbox'));
    await person.select('[name=action]', 'Delete selected ships');
    await person.button('Go');
    await person.click('input[type=submit]');
    await person.check('.messagelist li');
  },
  async 'Searching, filtering and editing in the list'(person, page) {
    await person.link('Ships');
    await person.type('#searchbar', 'Pet');
    await person.press('Enter');
    await person.link('Sloop');
    await person.click('th a:text-is("Name")');
    await person.select(page.locator('tr', { hasText: 'Petrel' }).getByRole('combobox'), 'Ketch');
    await person.click('[name=_save]');
    await person.check('.messagelist li');
  },
  async 'Giving a group a permission'(person) {
    await person.link('Groups');
    await person.link('Pilots');
    await person.type('#id_permissions_input', 'view ship');
    await person.doubleClick('#id_permissions_from option');
    await person.click('[name=_save]');
    await person.check('.messagelist li');
  },
};

const inRoundcube = {
  async 'Reading a message and flagging it'(person, page) {
    await person.click('tr.message:has-text("Tide tables") .fromto');
    await page.frameLocator('#messagecontframe').getByText('See you at the pier.').waitFor();
    await person.click('#markmessagemenulink');
    await person.click('#markmessage-menu a.flag');
    await person.doubleClick('tr.message:has-text("Pilot rota") .fromto');
    await person.check('#messagebody');
  },
  async 'Saving a draft'(person) {
    await person.click('#taskmenu a.compose');
    await person.type('#compose_to .recipient-input input', 'jonas@example.org');
    await person.type('#compose-subject', 'High water');
    await person.type('#composebody', 'At noon.\nBring the chart.');
    await person.click('a.save.draft');
    await person.click('#taskmenu a.mail');
    await person.click('#mailboxlist .drafts a');
    await person.check('tr.message .subject a');
  },
  async 'Adding a contact'(person, page) {
    await person.click('#taskmenu a.contacts');
    await person.click('.toolbar a.create');
    const form = page.frameLocator('#contact-frame');
    await person.type(form.locator('#ff_firstname'), 'Priya');
    await person.type(form.locator('#ff_surname'), 'Rao');
    await person.type(form.locator('input.ff_email'), 'priya@example.org');
    await person.click(form.locator('button.submit'));
    await person.check('#contacts-table td.name');
  },
  async 'Making a folder and changing a preference'(person, page) {
    await person.click('#taskmenu a.settings');
    await person.click('#sections-table td:has-text("Mailbox View")');
    const frame = page.frameLocator('#preferences-frame');
    await person.type(frame.locator('#rcmfd_mail_pagesize'), '20');
    await person.click(frame.locator('button.submit'));
    await person.click('#settings-menu a:has-text("Folders")');
    await person.click('.toolbar a.create');
    await person.type(frame.locator('#_name'), 'Tides');
    await person.click(frame.locator('button.submit'));
    await person.check('#subscription-table a:has-text("Tides")');
  },
};

export const journeysByApp = [
  { app: gitea, journeys: inGitea },
  { app: redmine, journeys: inRedmine },
  { app: mediawiki, journeys: inMediaWiki },
  { app: django, journeys: inDjango },
  { app: roundcube, journeys: inRoundcube },
];
