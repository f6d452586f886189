import { defineKeyword } from '../catalog/define.js';

export const scenarioSteps = [
  defineKeyword({
    name: 'signInAs',
    phrase: 'I am signed in as {role:role}',
    says: 'Signs in as {role}',
    description:
      "Runs the role's `signIn` steps once per run. Naming another role switches to that role's own browser context.",
    example: 'I am signed in as "admin"',
    browser: false,
    run: (_, { role }) => role.signIn(),
  }),
  defineKeyword({
    name: 'afterwards',
    phrase: 'afterwards(,) {step:step}',
    says: 'Afterwards',
    description:
      'Runs the step when the scenario ends, even after a failure or a time-out. The one written last runs first.',
    example: 'afterwards I send a DELETE request to "/api/users/${id}"',
    browser: false,
    traits: { runsInnerStep: 'at the end' },
  }),
  defineKeyword({
    name: 'screenshot',
    phrase: ['I take a screenshot named {name}', 'I take a screenshot'],
    says: ['Takes a screenshot named {name}', 'Takes a screenshot'],
    description: 'The picture is attached to the report.',
    example: 'I take a screenshot named "basket"',
    traits: { onlyWaits: true },
    run: async ({ page, attach }, { name = 'Screenshot' }) =>
      attach(name, { body: await page.screenshot({ fullPage: true }), contentType: 'image/png' }),
  }),
];
