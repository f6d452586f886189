// Signing up for the tea club, which is confirmed by mail.
import { randomInt, randomUUID } from 'node:crypto';
import { createTransport } from 'nodemailer';
import { redirect, type Reply, type Routes, type Visit } from '../http.js';
import { escape, field, page } from './layout.js';

const mailer = createTransport({ host: '127.0.0.1', port: Number(process.env.SMTP_PORT ?? 2525) });

/** By the token in their mail's link. */
const applicants = new Map<string, { name: string; code: string }>();

function form(visit: Visit, problem = ''): Reply {
  const alert = problem && `<p role="alert" class="problem">${problem}</p>`;
  const fields = field('Name', 'required') + field('Email', 'type="email" required');
  return page(
    visit,
    'Join the club',
    'join',
    `<form method="post" class="card narrow">${alert}${fields}<button>Join</button></form>`,
  );
}

async function apply(visit: Visit): Promise<Reply> {
  const name = String(visit.body.name);
  const token = randomUUID();
  const code = String(randomInt(100_000, 1_000_000));
  const link = `${visit.origin}/join/confirm?token=${token}`;
  try {
    await mailer.sendMail({
      from: 'club@example.com',
      to: String(visit.body.email),
      subject: 'Confirm your membership',
      html: `<p>Hello ${escape(name)},</p><p><a href="${escape(link)}">Confirm</a>, or enter the code ${code}.</p>`,
    });
  } catch {
    return form(visit, 'The confirmation could not be sent');
  }
  applicants.set(token, { name, code });
  return redirect('/join/confirm');
}

function confirm(visit: Visit): Reply {
  const { query } = visit;
  const member =
    applicants.get(query.get('token') ?? '') ??
    [...applicants.values()].find(({ code }) => code === query.get('code'));
  if (!member)
    return page(
      visit,
      'Check your mail',
      '',
      `<form class="card narrow">${field('Code')}<button>Confirm</button></form>`,
    );
  return page(
    visit,
    `Welcome, ${member.name}`,
    'member',
    '<p><button id="invite">Copy invitation</button></p>',
  );
}

export const joinRoutes: Routes = {
  'GET /join': (visit) => form(visit),
  'POST /join': apply,
  'GET /join/confirm': confirm,
};
