import { createTransport } from 'nodemailer';
import { expect, test } from 'vitest';
import { feature, Project } from '../support/project.js';
import { freePort, serve } from '../support/servers.js';

test('a scenario sees only the mail that came after it began', async () => {
  const port = await freePort();
  const mailer = createTransport({ host: '127.0.0.1', port: Number(port) });
  const mail = {
    from: 'a@example.com',
    to: 'ada@example.com',
    subject: 'Grüße',
    text: 'Your codes: 1234 and 5678',
  };
  const { url } = await serve({
    '/send': (_, response) => mailer.sendMail(mail).then(() => response.end()),
  });
  const send = 'I send a POST request to "/send"';
  const arrives =
    'an email to "ada@example.com" should arrive with the subject "Grüße" within 500 ms';
  const project = new Project({
    'features/a.feature': feature({
      Sent: [send, arrives],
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
