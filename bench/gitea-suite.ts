// Ten scenarios on a real Gitea, for us and by hand. Each side signs in once, and starts every scenario from a copy of that.
import { peerConfig } from './peer-config.js';

/** field/apps/gitea.ts makes this account and the repository "harbour". */
const account = { name: 'mara', password: 'lighthouse-keeper-7' };

const feature = `Feature: Gitea

  Background:
    Given I am signed in as "owner"

  Scenario: Reporting an issue
    When I go to "/mara/harbour/issues/new"
    And I fill the "Title" field with "Lamp \${unique} is out"
    And I click the "Create Issue" button
    Then I should see "Lamp \${unique} is out"
    And the "Close Issue" button should be visible

  Scenario: Commenting
    When I go to "/mara/harbour/issues/2"
    And I fill the "Leave a comment" textarea with "Paint \${unique} is ordered"
    And I click the "Comment" button
    Then "Timeline" should contain text "Paint \${unique} is ordered"

  Scenario: Searching the issues
    When I go to "/mara/harbour/issues"
    And I fill "Search issues" with "Buoy"
    And I press "Enter" in "Search issues"
    Then the URL should contain "q=Buoy"
    And the "Buoy 4 is adrift" link should be visible
    And the "Repaint the pier" link should not be visible

  Scenario: Planning a milestone
    When I go to "/mara/harbour/milestones"
    And I click the "New Milestone" link
    And I fill the "Title" field with "Tide \${unique}"
    And I click the "Create Milestone" button
    Then I should see "has been created"

  Scenario: Adding a label
    When I go to "/mara/harbour/labels"
    And I click the "New Label" button
    And I fill the "Label name" field with "fog-\${unique}"
    And I fill "Colour" with "#336699"
    And I click the "Save" button
    Then I should see "fog-\${unique}"

  Scenario: Reading a file
    When I go to "/mara/harbour"
    And I click the first "README.md" link
    Then the URL should contain "/src/branch/main/README.md"
    And the "Raw" link should be visible

  Scenario: Reviewing a pull request
    When I go to "/mara/harbour/pulls"
    And I click the "Add the tides" link
    And I click "Files changed"
    Then I should see "1 changed files"

  Scenario: Editing the profile
    When I go to "/user/settings"
    And I fill the "Location" field with "Pier \${unique}"
    And I click the "Update Profile" button
    Then I should see "Your profile has been updated."
    And the "Location" field should have value "Pier \${unique}"

  Scenario: Listing the accounts
    When I go to "/-/admin/users"
    Then "Accounts" should have 3 rows
    When I click the "jonas" link
    Then I should see "jonas@example.org"

  Scenario: Finding a repository
    When I go to "/explore/repos"
    And I fill "Search repos" with "charts"
    And I press "Enter" in "Search repos"
    And I click the "charts" link
    Then the URL should contain "/mara/charts"
`;

const site = `page: Site
elements:
  Timeline: { kind: panel, css: .comment-list }
  Search issues: { kind: textbox, css: 'input[type=search][name=q]' }
  Search repos: { kind: textbox, css: 'input[type=search][name=q]' }
  Colour: { kind: textbox, css: '#issue-label-edit-modal input[name=color]' }
  Files changed: { kind: link, css: 'a.item[href$="/files"]' }
  Accounts: { kind: table, css: table }
`;

const specs = `const { test, expect } = require('@playwright/test');
const unique = () => require('node:crypto').randomUUID().slice(0, 8);
const button = (page, name) => page.getByRole('button', { name, exact: true });
const link = (page, name) => page.getByRole('link', { name, exact: true });
const field = (page, name) => page.getByRole('textbox', { name });
const search = (page) => page.locator('input[type=search][name=q]');
test.use({ storageState: 'reports/owner.json' });

test('Reporting an issue', async ({ page }) => {
  const title = 'Lamp ' + unique() + ' is out';
  await page.goto('/mara/harbour/issues/new');
  await field(page, 'Title').fill(title);
  await button(page, 'Create Issue').click();
  await expect(page.getByText(title).first()).toBeVisible();
  await expect(button(page, 'Close Issue')).toBeVisible();
});

test('Commenting', async ({ page }) => {
  const text = 'Paint ' + unique() + ' is ordered';
  await page.goto('/mara/harbour/issues/2');
  await field(page, 'Leave a comment').fill(text);
  await button(page, 'Comment').click();
  await expect(page.locator('.comment-list')).toContainText(text);
});

test('Searching the issues', async ({ page }) => {
  await page.goto('/mara/harbour/issues');
  await search(page).fill('Buoy');
  await search(page).press('Enter');
  await expect(page).toHaveURL(/q=Buoy/);
  await expect(link(page, 'Buoy 4 is adrift')).toBeVisible();
  await expect(link(page, 'Repaint the pier')).toBeHidden();
});

test('Planning a milestone', async ({ page }) => {
  await page.goto('/mara/harbour/milestones');
  await link(page, 'New Milestone').click();
  await field(page, 'Title').fill('Tide ' + unique());
  await button(page, 'Create Milestone').click();
  await expect(page.getByText('has been created')).toBeVisible();
});

test('Adding a label', async ({ page }) => {
  const name = 'fog-' + unique();
  await page.goto('/mara/harbour/labels');
  await button(page, 'New Label').click();
  await field(page, 'Label name').fill(name);
  await page.locator('#issue-label-edit-modal input[name=color]').fill('#336699');
  await button(page, 'Save').click();
  await expect(page.getByText(name)).toBeVisible();
});

test('Reading a file', async ({ page }) => {
  await page.goto('/mara/harbour');
  await link(page, 'README.md').first().click();
  await expect(page).toHaveURL(/\\/src\\/branch\\/main\\/README.md/);
  await expect(link(page, 'Raw')).toBeVisible();
});

test('Reviewing a pull request', async ({ page }) => {
  await page.goto('/mara/harbour/pulls');
  await link(page, 'Add the tides').click();
  await page.locator('a.item[href$="/files"]').click();
  await expect(page.getByText('1 changed files')).toBeVisible();
});

test('Editing the profile', async ({ page }) => {
  const place = 'Pier ' + unique();
  await page.goto('/user/settings');
  await field(page, 'Location').fill(place);
  await button(page, 'Update Profile').click();
  await expect(page.getByText('Your profile has been updated.')).toBeVisible();
  await expect(field(page, 'Location')).toHaveValue(place);
});

test('Listing the accounts', async ({ page }) => {
  await page.goto('/-/admin/users');
  await expect(page.locator('table tbody tr')).toHaveCount(3);
  await link(page, 'jonas').click();
  await expect(page.getByText('jonas@example.org')).toBeVisible();
});

test('Finding a repository', async ({ page }) => {
  await page.goto('/explore/repos');
  await search(page).fill('charts');
  await search(page).press('Enter');
  await link(page, 'charts').click();
  await expect(page).toHaveURL(/\\/mara\\/charts/);
});
`;

const signInSteps = [
  'I go to "/user/login"',
  `I fill the "Username or Email Address" field with "${account.name}"`,
  'I fill the "Password" field with "${env.PASSWORD}"',
  'I click the "Sign In" button',
  'the "Milestones" link should be visible',
];

/** This is the set-up project that Playwright's guide to signing in describes. */
const signInSpec = `const { test, expect } = require('@playwright/test');
test('Signing in', async ({ page }) => {
  await page.goto('/user/login');
  await page.getByLabel('Username or Email Address').fill('${account.name}');
  await page.getByLabel('Password').fill('${account.password}');
  await page.getByRole('button', { name: 'Sign In', exact: true }).click();
  await expect(page.getByRole('link', { name: 'Milestones' })).toBeVisible();
  await page.context().storageState({ path: 'reports/owner.json' });
});
`;

export function giteaSuite(baseURL: string, launchOptions: object): Record<string, string> {
  const projects = [
    { name: 'sign-in', testMatch: 'sign-in.js' },
    { name: 'scenarios', testMatch: 'gitea.spec.js', dependencies: ['sign-in'] },
  ];
  return {
    'readthrough.config.yaml': JSON.stringify({
      baseURL,
      use: { launchOptions },
      unlistedElements: 'allow',
      variables: { PASSWORD: account.password },
      roles: { owner: { signIn: signInSteps } },
    }),
    'features/gitea.feature': feature,
    'pages/site.yaml': site,
    'hand.config.cjs': peerConfig("'specs'", { baseURL, launchOptions }, { projects }),
    'specs/gitea.spec.js': specs,
    'specs/sign-in.js': signInSpec,
  };
}
