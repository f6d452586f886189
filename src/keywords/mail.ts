import { domainToASCII } from 'node:url';
import { suggest } from '../base/names.js';
import { translate } from '../base/reasons.js';
import { quoted } from '../base/text.js';
import type { RunningScenario } from '../catalog/context.js';
import { defineAssertion, defineKeyword, type ObserveContext } from '../catalog/define.js';
import { activity } from '../page/activity/activity.js';
import { navigate } from '../page/navigate.js';
import { Unanswerable } from '../page/unknown.js';
import {
  listenerOf,
  mailbox,
  mailFiles,
  readMail,
  type Inbox,
  type Mail,
} from '../run/state/mail/inbox.js';
import { nameForms } from '../shared/name-forms.js';
import { includesText, spells } from '../shared/plain-text.js';
import { finding, quotedList, refuseEmpty, requireText } from './support/assertion.js';
import { shorten } from './support/json.js';
import { codesIn } from './support/mail-codes.js';
import { contentOfMail, doubtAbout } from './support/mail-content.js';

/** A mail that a step has accepted becomes `earlier` at the next action, so that it cannot count for that too. */
const mails = (): {
  /** This process was receiving the mail when the scenario began. */
  listener?: number;
  earlier: Set<string>;
  accepted: string[];
  last?: Mail;
} => ({ earlier: new Set(), accepted: [] });

function inboxOf(scenario: RunningScenario): Inbox {
  const { inbox, failure } = scenario.state(mailbox);
  if (failure !== undefined) throw new Unanswerable(failure);
  if (!inbox)
    throw new Unanswerable(
      translate`There is no inbox. Add "mail: { port: 2525 }" to the config, and have the app send its mail there.`,
    );
  return inbox;
}

function watchMail(scenario: RunningScenario): void {
  const { inbox } = scenario.state(mailbox);
  if (!inbox) return;
  const state = scenario.state(mails);
  state.listener = listenerOf(inbox);
  state.earlier = new Set(mailFiles(inbox));
}

function requireListening(inbox: Inbox, listener: number | undefined): void {
  if (listener === undefined || listenerOf(inbox) !== listener)
    throw new Unanswerable(
      translate`The inbox closed during this scenario, so mail may have been lost.`,
    );
}

/** A domain may be written in its own script or in Punycode. */
function comparableAddress(address: string): string {
  const plain = address.trim().normalize().toLowerCase();
  return plain.replace(/[^@]*$/, (domain) => domainToASCII(domain) || domain);
}

function lastMail({ scenario }: ObserveContext): Mail {
  const { last } = scenario.state(mails);
  if (!last)
    throw new Unanswerable(
      translate`No email has been expected. Put "an email to … should arrive" before this step.`,
    );
  return last;
}

export const mailSteps = [
  defineAssertion({
    name: 'expectEmail',
    phrase: [
      'an email to {address} should arrive',
      'an email to {address} should arrive with the subject {subject}',
      'an email to {address} with the subject {subject} should arrive',
    ],
    says: [
      'Expects an email to {address} with the subject {subject} to arrive',
      'Expects an email to {address} to arrive',
    ],
    saysNot: [
      'Expects no email to {address} with the subject {subject} to arrive',
      'Expects no email to {address} to arrive',
    ],
    description:
      'Only mail that came after the scenario began counts. The config needs `mail`. If scenarios run side by side, put `${unique}` into the address.',
    example: 'an email to "ada@example.com" should arrive',
    browser: false,
    timing: 'event',
    intrusive: true,
    check: ({ address = '@' }) =>
      address.includes('@') ? undefined : `"${address}" is not an email address.`,
    traits: { onlyListens: true },
    setup: watchMail,
    prepare({ scenario }) {
      const { earlier, accepted } = scenario.state(mails);
      for (const name of accepted.splice(0)) earlier.add(name);
    },
    async observe({ scenario }, { address, subject }) {
      const inbox = inboxOf(scenario);
      const state = scenario.state(mails);
      // The request that sends the mail may still be pending.
      await scenario.state(activity).settleAll();
      const fresh = mailFiles(inbox)
        .filter((name) => !state.earlier.has(name))
        .map((name) => ({ name, mail: readMail(inbox, name) }));
      const addressed = fresh.filter(({ mail }) =>
        mail.to.map(comparableAddress).includes(comparableAddress(address)),
      );
      const found = addressed.findLast(
        ({ mail }) => subject === undefined || spells([mail.subject], subject),
      );
      if (found) {
        state.last = found.mail;
        state.accepted.push(found.name);
      } else {
        requireListening(inbox, state.listener);
      }
      return {
        hasArrived: found !== undefined,
        subjects: addressed.map(({ mail }) => mail.subject),
      };
    },
    judge: ({ hasArrived, subjects }, { address, subject }) =>
      finding(
        hasArrived,
        translate`an email to ${address}${subject === undefined ? '' : translate` with the subject ${quoted(subject)}`}`,
        quotedList(subjects, translate`no email to this address`),
      ),
  }),
  defineAssertion({
    name: 'expectEmailContains',
    phrase: 'the email should contain {value}',
    says: 'Expects the email to contain {value}',
    saysNot: 'Expects the email not to contain {value}',
    description: 'Reads the email that the last `should arrive` step found.',
    example: 'the email should contain "Welcome"',
    browser: false,
    timing: 'once',
    traits: { shownWords: { value: 'text' }, asks: { expects: { value: 'part' } } },
    check: ({ value }) => refuseEmpty(value),
    observe: lastMail,
    judge(mail, { value }) {
      const texts = [...contentOfMail(mail).texts, mail.subject];
      const holds = includesText(texts, requireText(value));
      const doubt = holds ? undefined : doubtAbout(mail, value);
      if (doubt) return { unknown: translate`Not all of the email can be read: ${doubt}.` };
      return finding(
        holds,
        translate`containing ${quoted(value)}`,
        quoted(shorten(texts[0] ?? '')),
      );
    },
  }),
  defineAssertion({
    name: 'expectEmailSubject',
    phrase: [
      "the email's subject should contain {value}",
      'the email subject should contain {value}',
    ],
    says: "Expects the email's subject to contain {value}",
    saysNot: "Expects the email's subject not to contain {value}",
    description: 'Reads the email that the last `should arrive` step found.',
    example: 'the email\'s subject should contain "Welcome"',
    browser: false,
    timing: 'once',
    traits: { shownWords: { value: 'text' }, asks: { expects: { value: 'part' } } },
    check: ({ value }) => refuseEmpty(value),
    observe: (context) => lastMail(context).subject,
    judge: (subject, { value }) =>
      finding(
        includesText([subject], requireText(value)),
        translate`containing ${quoted(value)}`,
        quoted(subject),
      ),
  }),
  defineKeyword({
    name: 'followEmailLink',
    phrase: 'I follow the link {text} in the email',
    says: 'Follows the link {text} in the email',
    example: 'I follow the link "Confirm" in the email',
    traits: { shownWords: { text: 'text' }, opensPage: true },
    run(context, { text }) {
      const { links } = contentOfMail(lastMail(context));
      const [address, other] = new Set(
        links.filter((link) => spells(nameForms(link.text), text)).map((link) => link.address),
      );
      if (address === undefined)
        throw new Error(
          translate`The email has no link ${quoted(text)}.${suggest(
            text,
            links.map((link) => link.text),
          )}`,
        );
      if (other !== undefined)
        throw new Error(
          translate`The email has several links ${quoted(text)}, which lead to different addresses.`,
        );
      if (!/^https?:\/\//i.test(address))
        throw new Error(
          translate`The link ${quoted(text)} leads to ${address}, which is no web address.`,
        );
      return navigate(context, (page) => page.goto(address));
    },
  }),
  defineKeyword({
    name: 'rememberEmailCode',
    phrase: 'I remember the code in the email as {name}',
    says: 'Remembers the code in the email as {name}',
    description:
      'The code is a run of 4 to 8 digits, or two groups such as "731 568". The email must have only one, or call only one a code, as in "Your code is 482913".',
    example: 'I remember the code in the email as "code"',
    remembers: '{name}',
    browser: false,
    run(context) {
      const codes = codesIn(lastMail(context));
      if (codes.length !== 1)
        throw new Error(
          translate`The email must have one run of 4 to 8 digits, and it has ${quotedList(codes, translate`none`)}.`,
        );
      return codes[0];
    },
  }),
];
