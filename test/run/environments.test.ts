import { describe, expect, test } from 'vitest';
import { fieldTest } from '../support/breadth.js';
import { formProject, serveForm } from '../support/form.js';
import { feature } from '../support/project.js';
import { serve } from '../support/servers.js';

const noBrowser = { READTHROUGH_BROWSER: '/no/browser' };
const send = (value) => `I send a GET request to "/?v=${value}"`;
const sent = ({ requests }) =>
  requests.splice(0).map(({ url }) => decodeURIComponent(url.slice('/?v='.length)));

test('--env and --suite pick the address, the variables and the .env file; an API scenario needs no browser', async () => {
  const [local, staging] = await Promise.all([serve({ '/': 'ok' }), serve({ '/': 'ok' })]);
  const project = formProject({
    'readthrough.config.yaml': `
      baseURL: ${local.url}
      variables: { A: config, B: config, C: 1.10 }
      environments:
        staging: { baseURL: '${staging.url}', variables: { A: staging, B: staging } }
      suites:
        nightly: { tags: nightly, env: staging, retries: 1 }
    `,
    '.env': Buffer.from('\ufeffA=dotenv\r\n'),
    '.env.staging': Buffer.from('\ufeffB="Zoë"\r\n', 'utf16le'),
    'features/a.feature': feature({
      '@nightly A': [send('${env.A},${env.B},${env.C}'), 'the response status should be 404'],
      B: send('b'),
    }),
  });
  await project.cli('run', '--workers', '1', noBrowser);
  expect(sent(local)).toEqual(['dotenv,config,1.10', 'b']);
  await project.cli('run', '--suite', 'nightly', { ...noBrowser, C: 'process' });
  expect(sent(staging)).toEqual(['staging,Zoë,process', 'staging,Zoë,process']);
  expect(await project.cli('run', '--env', 'stagin')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "staging"?'),
  });
});

test('missing variables and secrets stop a run, all named, while a dry run needs none', async () => {
  const project = formProject({
    'features/a.feature': feature({
      A: 'I fill "Note" with "${env.REGION}"',
      B: 'I fill "Note" with "${secret.TOKEN}"',
    }),
  });
  expect((await project.cli('narrate')).status).toBe(0);
  const { status, stderr } = await project.cli('run', { ...noBrowser, TOKEN: '' });
  expect(stderr).toMatch(
    /REGION +\(variable, used at features\/a.feature:3\)\n +TOKEN +\(secret, used at features\/a.feature:5\)/,
  );
  expect(status).toBe(2);
});

test.each(['abc#def', '"C:\\new\\abc"'])(
  'the .env value %s would change, so it is refused, without showing it',
  async (value) => {
    const project = formProject({
      '.env': `\nTOKEN=${value}\n`,
      'features/a.feature': feature({ A: send('${secret.TOKEN}') }),
    });
    const { status, stderr } = await project.cli('run');
    expect([status, stderr]).toEqual([2, expect.stringContaining('.env:1:1 error needs-quotes')]);
    expect(stderr).not.toContain('abc');
  },
);

describe('values in a run', () => {
  test('--seed types what narrate showed, --now fixes dates, and a unique value is new in each run and scenario', async () => {
    const server = await serve({ '/': 'ok' });
    const steps = [
      send('${fake.string.alpha(9)}'),
      send('${date(in 3 days, dd.MM.yyyy)} ${fake.date.soon}'),
      send('${unique}'),
    ];
    const project = formProject({
      'readthrough.config.yaml': `baseURL: ${server.url}\n`,
      'features/a.feature': feature({ A: steps, B: steps }),
    });
    const run = async () => (
      await project.cli('run', '--workers', '1', '--seed', '7', '--now', '2030-01-30'),
      sent(server)
    );
    const [first, second] = [await run(), await run()];
    expect((await project.narrative('--seed', '7')).match(/(?<=v=)[a-z]{9}/gi)).toEqual([
      first[0],
      first[3],
    ]);
    expect(first[1]).toMatch(/^02\.02\.2030 2030-01-3/);
    expect(second.slice(0, 2)).toEqual(first.slice(0, 2));
    expect(new Set([first[2], first[5], second[2], second[5]]).size).toBe(4);
  });

  test('names and values that look like syntax are literal', async () => {
    const names = ['Basket (2)', '$4.50', 'a"b', '__proto__', "it's >> x", '.*'];
    const quoted = names.map((name) => JSON.stringify(name));
    const buttons = ['Basket (22)', ...names].map(
      (name) =>
        `<li><button data-id="${name.replace('"', '&quot;')}" onclick="note.value = this.textContent">${name}</button></li>`,
    );
    const project = await serveForm(
      {
        'pages/odd.yaml': `page: Odd\nelements:\n${quoted.map((name) => `  ${name}: button\n`).join('')}  List: { kind: list, css: ul }\n  By CSS: { kind: button, css: '[data-id="\${for}"]' }\n  By XPath: { kind: button, xpath: "//*[@data-id='\${for}']" }\n`,
        'features/a.feature': feature({
          A: [
            'I open the "Form" page',
            ...quoted.flatMap((name) => [
              `I click ${name}`,
              `"Note" should have value ${name}`,
              ...[
                `"By CSS" for ${name}`,
                `"By XPath" for ${name}`,
                `the ${name} row of "List"`,
              ].map((element) => `${element} should have text ${name}`),
              `I remember ${name} as "__proto__"`,
              '"Note" should have value "${__proto__}"',
            ]),
          ],
        }),
      },
      { html: `<ul>${buttons.join('')}</ul>` },
    );
    const { status, output } = await project.cli('run');
    expect(status, output).toBe(0);
  });
});

fieldTest(
  "the config's projects and use options apply, and a suite chooses its browsers",
  async () => {
    const server = await serve({ '/': 'ok' });
    const project = formProject({
      'readthrough.config.yaml': `
      baseURL: ${server.url}
      use: { locale: de-DE }
      projects:
        - { name: desk }
        - { name: phone, use: { device: Pixel 7 } }
      suites:
        full: { browsers: [chromium-full] }
    `,
      'features/a.feature': feature({ A: 'I open the "Form" page' }),
    });
    await project.cli('run', '--project', 'phone', '--slow-mo', '1');
    expect(server.requests).toMatchObject([
      { headers: { 'accept-language': 'de-DE', 'user-agent': expect.stringContaining('Pixel 7') } },
    ]);
    await project.cli('run', '--suite', 'full');
    expect(project.results()).toMatchObject([{ projectName: 'chromium-full', status: 'expected' }]);
  },
);

test('a scenario that needs Chromium is skipped in another browser, and every report says why', async () => {
  const { url } = await serve({ '/': 'Tea' });
  const project = formProject({
    // No browser starts for a scenario that is skipped.
    'readthrough.config.yaml': `
      baseURL: ${url}
      projects: [{ name: own }, { name: fox, browser: firefox, use: { launchOptions: { executablePath: /no/firefox } } }]
    `,
    'features/a.feature': feature({
      Slow: ['the CPU is 2 times slower', 'I go to "/"', 'I should see "Tea"'],
    }),
  });
  const reason = 'Only Chromium can slow the CPU: features/a.feature:3';
  const { status, output } = await project.cli('run');
  expect([status, output]).toEqual([0, expect.stringContaining(`Slow [fox]. ${reason}`)]);
  expect(project.results().map((result) => result.status)).toEqual(['expected', 'skipped']);
  for (const report of ['junit.xml', 'summary.md', 'run.log', 'narrative.html'])
    expect(project.read(`reports/${report}`), report).toContain('Only Chromium can slow the CPU');

  const alone = await project.cli('run', '--project', 'fox');
  expect([alone.status, alone.output]).toEqual([1, expect.stringContaining('No scenario ran')]);
});
