import { createTransport } from 'nodemailer';
import { expect, test } from 'vitest';
import { fieldTest } from '../support/breadth.js';
import { feature, Project } from '../support/project.js';
import { freePort, serve } from '../support/servers.js';

test('a scenario sees only the mail that came after it began', async () => {
  const port = await freePort();
  const mailer = createTransport({ host: '127.0.0.1', port: Number(port) });
  const mail = {
    from: 'a@example.com',
    to: ['ada@example.com', 'bo@xn--bcher-kva.example'],
    subject: 'Grüße',
    text: 'Your codes: 1234 and 5678',
  };
  const { url } = await serve({
    '/send': (_, response) => mailer.sendMail(mail).then(() => response.end()),
  });
  const send = 'I send a POST request to "/send"';
  const arrives =
    'an email to "ada@example.com" should arrive with the subject "Grüße" within 500 ms';
  const arrivesAt = (domain) => `an email to "bo@${domain}.example" should arrive`;
  const project = new Project({
    'features/a.feature': feature({
      Sent: [send, arrives, ...['bücher', 'xn--bcher-kva'].map(arrivesAt)],
      Earlier: [arrives],
      'Two codes': [send, arrives, 'I remember the code in the email as "code"'],
    }),
  }).withInbox(port);
  await project.cli('run', '--base-url', url, '--workers', '1');
  expect(project.outcomes()).toEqual({
    Sent: 'expected',
    Earlier: 'unexpected',
    'Two codes': 'unexpected',
  });
  expect(project.results()[2].error).toContain('"1234", "5678"');
});

test('a port in use is a clear error', async () => {
  const { url } = await serve({});
  const project = new Project({
    'features/a.feature': feature({ A: 'an email to "a@example.com" should arrive' }),
  });
  expect(await project.withInbox(new URL(url).port).cli('run')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the port is in use'),
  });
});

fieldTest(
  'under Playwright Test the inbox serves every scenario, outlasts a worker, and ends with the run',
  async () => {
    const port = await freePort();
    const mailer = createTransport({ host: '127.0.0.1', port: Number(port) });
    const mail = {
      from: 'a@example.com',
      to: 'ada@example.com',
      text: '-----BEGIN PGP MESSAGE-----',
    };
    const { url } = await serve({
      '/send': (_, response) =>
        mailer.sendMail(mail).then(
          () => response.end(),
          () => response.writeHead(500).end(),
        ),
    });
    const send = ['I send a POST request to "/send"', 'the response status should be 200'];
    const project = new Project({
      'readthrough.config.yaml': "mail: { port: '${env.SMTP_PORT}' }\n",
      'playwright.config.ts': `
      import { withReadthrough } from 'readthrough/playwright';
      export default withReadthrough({ workers: 1, use: { baseURL: '${url}' } });
    `,
      'z.spec.ts': `
      import { test } from 'readthrough/playwright';
      test('A spec', async ({ app, request }) => {
        await request.post('/send');
        await app.steps('an email to "ada@example.com" should arrive within 1 second');
      });
    `,
      'features/a.feature': feature({
        'No mail step': send,
        Unwanted: [...send, 'an email to "ada@example.com" should not arrive'],
        Encrypted: [
          ...send,
          'an email to "ada@example.com" should arrive',
          'the email should not contain "Welcome"',
        ],
      }),
    }).linkPackages();
    const env = { SMTP_PORT: port, PLAYWRIGHT_JSON_OUTPUT_FILE: project.path('results.json') };
    await project.tool('playwright', ['test', '--reporter', 'json'], env);
    expect(project.results('results.json').map(({ error }) => error)).toEqual([
      '',
      expect.stringContaining('not an email to ada@example.com'),
      expect.stringContaining('it is encrypted'),
      '',
    ]);
    await expect
      .poll(() => mailer.verify().catch(({ message }) => message))
      .toMatch('ECONNREFUSED');
  },
);
