import { suggest } from '../base/names.js';
import { counted, translate } from '../base/reasons.js';
import { quoted } from '../base/text.js';
import { defineAssertion, defineKeyword, type ObserveContext } from '../catalog/define.js';
import { readings } from '../catalog/questions.js';
import { diskTexts } from '../source/texts.js';
import { lastReply, type Reply } from './api-requests.js';
import {
  finding,
  refuseEmpty,
  requireText,
  wholeContext,
  type Finding,
} from './support/assertion.js';
import { judgeBodies, shorten } from './support/json.js';
import { checkPath, fieldAt, judgeField } from './support/json-fields.js';
import { schemaIn } from './support/json-schema.js';
import { unlessSuspect } from './support/suspect-content.js';

interface Seen {
  reply: Reply;
  not: boolean;
}

async function seenReply(context: ObserveContext, again = false): Promise<Seen> {
  return { reply: await lastReply(context, again), not: wholeContext(context).not };
}

/** A response that has arrived cannot change by waiting. */
const arrived = {
  timing: 'once',
  observe: (context: ObserveContext): Promise<Seen> => seenReply(context),
} as const;

/** These steps have already looked at the last response, and so need a new one. */
const pollers = (): WeakSet<object> => new WeakSet();

/** A step first gets the last response. Each time it asks again, the request is sent again. */
function polledReply(context: ObserveContext): Promise<Seen> {
  const looked = context.scenario.state(pollers);
  const again = looked.has(context);
  looked.add(context);
  return seenReply(context, again);
}

/** A status or a header can always be denied. Its passing check still confirms the response. */
function aboutHead({ reply, not }: Seen, finding: Finding): Finding {
  return unlessSuspect(finding, { subject: reply, suspicion: undefined, not });
}

function aboutBody({ reply, not }: Seen, finding: Finding): Finding {
  const reason = translate`The response has status ${reply.status}, so what it lacks proves nothing. If that is expected, first check its status.`;
  return unlessSuspect(finding, {
    subject: reply,
    suspicion: reply.status >= 400 ? reason : undefined,
    not,
  });
}

function judgeStatus(reply: Reply, { status }: { status: number }): Finding {
  const actual = `${reply.status} ${shorten(reply.text)}`.trim();
  return finding(reply.status === status, String(status), actual);
}

function notJson({ text }: Reply): { unknown: string } {
  return { unknown: translate`The response has a body that is not JSON: ${quoted(shorten(text))}` };
}

function judgeReplyField(reply: Reply, { path, value }: { path: string; value?: string }): Finding {
  if (reply.json === undefined) return notJson(reply);
  if (value !== undefined) return judgeField(reply.json, path, value);
  const field = fieldAt(reply.json, path);
  if ('value' in field)
    return finding(true, translate`there`, shorten(JSON.stringify(field.value)));
  return field.isNearMiss
    ? { unknown: translate`There is ${field.absent}` }
    : finding(false, translate`there`, field.absent);
}

function judgeItems(reply: Reply, { path, count }: { path: string; count: number }): Finding {
  if (reply.json === undefined) return notJson(reply);
  const field = fieldAt(reply.json, path);
  if ('absent' in field) return { unknown: translate`There is ${field.absent}` };
  if (!Array.isArray(field.value))
    return {
      unknown: translate`This field is not a list: ${shorten(JSON.stringify(field.value))}`,
    };
  const { length } = field.value;
  return {
    ...finding(length === count, counted(count, 'item'), counted(length, 'item')),
    absent: length === 0,
  };
}

function judgeHeader(
  { headers }: Reply,
  name: string,
  expected: string,
  holds: (value: string) => boolean,
): Finding {
  const key = name.toLowerCase();
  const value = Object.hasOwn(headers, key) ? headers[key] : undefined;
  if (value === undefined)
    return {
      unknown: translate`The response has no such header.${suggest(key, Object.keys(headers))}`,
    };
  return finding(holds(value), expected, quoted(value));
}

export const apiResponses = [
  defineAssertion({
    name: 'expectStatus',
    phrase: 'the response status should be {status:number}',
    says: 'Expects the response status to be {status}',
    saysNot: 'Expects the response status not to be {status}',
    example: 'the response status should be 201',
    browser: false,
    traits: { asks: { reads: readings.status, expects: { status: 'whole' } } },
    ...arrived,
    judge: (seen, args) => aboutHead(seen, judgeStatus(seen.reply, args)),
  }),
  defineAssertion({
    name: 'expectHeader',
    phrase: 'the response header {name} should be {value}',
    says: 'Expects the response header {name} to be {value}',
    saysNot: 'Expects the response header {name} not to be {value}',
    example: 'the response header "Location" should be "/api/users/7"',
    browser: false,
    traits: { asks: { reads: 'header', namedBy: 'name', expects: { value: 'whole' } } },
    ...arrived,
    judge: (seen, { name, value }) =>
      aboutHead(
        seen,
        judgeHeader(seen.reply, name, quoted(value), (found) => found === value),
      ),
  }),
  defineAssertion({
    name: 'expectHeaderContains',
    phrase: 'the response header {name} should contain {value}',
    says: 'Expects the response header {name} to contain {value}',
    saysNot: 'Expects the response header {name} not to contain {value}',
    example: 'the response header "Content-Type" should contain "json"',
    browser: false,
    traits: { asks: { reads: 'header', namedBy: 'name', expects: { value: 'part' } } },
    check: ({ value }) => refuseEmpty(value),
    ...arrived,
    judge(seen, { name, value }) {
      const expected = translate`containing ${quoted(requireText(value))}`;
      return aboutHead(
        seen,
        judgeHeader(seen.reply, name, expected, (found) => found.includes(value)),
      );
    },
  }),
  defineAssertion({
    name: 'expectField',
    phrase: [
      'the response field {path} should be {value}',
      'the response field {path} should exist',
    ],
    says: [
      'Expects the response field {path} to be {value}',
      'Expects the response field {path} to exist',
    ],
    saysNot: [
      'Expects the response field {path} not to be {value}',
      'Expects the response field {path} not to exist',
    ],
    description: 'Name a nested field by its path, such as `user.roles[0].name`.',
    example: 'the response field "user.name" should be "Ada"',
    traits: { asks: { reads: 'field', namedBy: 'path', expects: { value: 'whole' } } },
    check: checkPath,
    browser: false,
    ...arrived,
    judge: (seen, args) => aboutBody(seen, judgeReplyField(seen.reply, args)),
  }),
  defineAssertion({
    name: 'expectItems',
    phrase: 'the response field {path} should have {count} item(s)',
    says: 'Expects the response field {path} to have {count} {count, plural, one {item} other {items}}',
    saysNot:
      'Expects the response field {path} not to have {count} {count, plural, one {item} other {items}}',
    description: 'The path `$` is the whole body.',
    example: 'the response field "users" should have 3 items',
    traits: { asks: { reads: 'field', namedBy: 'path', alsoExpects: { count: 'exact count' } } },
    check: checkPath,
    browser: false,
    ...arrived,
    judge: (seen, args) => aboutBody(seen, judgeItems(seen.reply, args)),
  }),
  defineAssertion({
    name: 'expectBody',
    phrase: ['the response should contain {value}', 'the response should contain'],
    says: ['Expects the response to contain {value}', 'Expects the response to contain'],
    saysNot: ['Expects the response not to contain {value}', 'Expects the response not to contain'],
    description:
      'Give a text or a doc string. JSON is compared field by field, and the response may have more fields than you give.',
    example: 'the response should contain "Ada"',
    docString: 'optional',
    browser: false,
    traits: { asks: { expects: { value: 'body', docString: 'body' }, readsFieldsAs: 'field' } },
    check: (known, { docString }) => refuseEmpty(known.value ?? docString),
    ...arrived,
    judge(seen, { value }, { docString = '' }) {
      const { text } = seen.reply;
      const wanted = requireText(value ?? docString);
      const description = { expected: translate`containing ${wanted}`, actual: shorten(text) };
      return aboutBody(seen, judgeBodies([text], wanted, description));
    },
  }),
  defineAssertion({
    name: 'expectSchema',
    phrase: 'the response should match the schema {file:file}',
    says: 'Expects the response to match the schema {file}',
    saysNot: 'Expects the response not to match the schema {file}',
    description: 'The file is a JSON Schema in data/, written as JSON or YAML.',
    example: 'the response should match the schema "schemas/user.json"',
    browser: false,
    traits: { asks: { expects: { file: 'schema' } } },
    timing: 'once',
    observe: async (context) => ({ ...(await seenReply(context)), root: context.scenario.root }),
    judge({ root, ...seen }, { file }) {
      const { json, text } = seen.reply;
      const validate = schemaIn(diskTexts(root), file, text);
      return aboutBody(seen, json === undefined ? notJson(seen.reply) : validate());
    },
  }),
  defineAssertion({
    name: 'pollField',
    phrase: 'the response field {path} should eventually be {value}',
    says: 'Repeats the request and expects the response field {path} to be {value}',
    saysNot: 'Repeats the request and expects the response field {path} not to be {value}',
    example: 'the response field "state" should eventually be "done" within 30 seconds',
    traits: {
      onlyWaits: true,
      asks: { reads: 'field', namedBy: 'path', expects: { value: 'whole' }, repeatsAction: true },
    },
    check: checkPath,
    browser: false,
    intrusive: true,
    observe: polledReply,
    judge: (seen, args) => aboutBody(seen, judgeReplyField(seen.reply, args)),
  }),
  defineAssertion({
    name: 'pollStatus',
    phrase: 'the response status should eventually be {status:number}',
    says: 'Repeats the request and expects the response status to be {status}',
    saysNot: 'Repeats the request and expects the response status not to be {status}',
    example: 'the response status should eventually be 200',
    browser: false,
    intrusive: true,
    traits: {
      onlyWaits: true,
      asks: { reads: readings.status, expects: { status: 'whole' }, repeatsAction: true },
    },
    observe: polledReply,
    judge: (seen, args) => aboutHead(seen, judgeStatus(seen.reply, args)),
  }),
  defineKeyword({
    name: 'rememberField',
    phrase: 'I remember the response field {path} as {name}',
    says: 'Remembers the response field {path} as {name}',
    example: 'I remember the response field "id" as "id"',
    check: checkPath,
    remembers: '{name}',
    browser: false,
    async run(context, { path }) {
      const reply = await lastReply(context);
      if (reply.json === undefined)
        throw new Error(translate`${notJson(reply).unknown} Its status is ${reply.status}.`);
      const field = fieldAt(reply.json, path);
      if ('absent' in field)
        throw new Error(translate`The response (status ${reply.status}) has ${field.absent}`);
      return field.value;
    },
  }),
];
