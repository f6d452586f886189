import type { Ajv } from 'ajv';
import { lazy } from '../base/library.js';
import { suggest } from '../base/names.js';
import { Problems } from '../base/problem.js';
import { plural, quoted } from '../base/text.js';
import { defineAssertion, defineKeyword, type ObserveContext } from '../catalog/define.js';
import { readData } from '../source/data/read-data.js';
import { diskTexts } from '../source/texts.js';
import { toPlain } from '../source/tree.js';
import { lastReply, type Reply } from './api-requests.js';
import { finding, refuseEmpty, requireText, type Finding } from './support/assertion.js';
import { checkPath, fieldAt, judgeField } from './support/json-fields.js';
import { judgeBodies, shorten } from './support/json.js';

const drafts = {
  '2020-12': lazy<typeof Ajv>('ajv/dist/2020.js'),
  '2019-09': lazy<typeof Ajv>('ajv/dist/2019.js'),
  'draft-07': lazy<typeof Ajv>('ajv'),
};
const formats = lazy<(ajv: unknown) => void>('ajv-formats');

/** A response that has arrived cannot change by waiting. */
const arrived = {
  timing: 'once',
  observe: (context: ObserveContext): Promise<Reply> => lastReply(context),
} as const;

/** These steps have already looked at the last response, and so need a new one. */
const pollers = (): WeakSet<object> => new WeakSet();

/** A step first gets the last response. Each time it asks again, the request is sent again. */
function polledReply(context: ObserveContext): Promise<Reply> {
  const looked = context.scenario.state(pollers);
  const again = looked.has(context);
  looked.add(context);
  return lastReply(context, again);
}

function judgeStatus(reply: Reply, { status }: { status: number }): Finding {
  const actual = `${reply.status} ${shorten(reply.text)}`.trim();
  return finding(reply.status === status, String(status), actual);
}

function notJson({ text }: Reply): { unknown: string } {
  return { unknown: `The response has a body that is not JSON: ${quoted(shorten(text))}` };
}

function judgeReplyField(reply: Reply, { path, value }: { path: string; value?: string }): Finding {
  if (reply.json === undefined) return notJson(reply);
  if (value !== undefined) return judgeField(reply.json, path, value);
  const field = fieldAt(reply.json, path);
  if ('value' in field) return finding(true, 'there', shorten(JSON.stringify(field.value)));
  return field.isNearMiss
    ? { unknown: `There is ${field.absent}` }
    : finding(false, 'there', field.absent);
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
    return { unknown: `The response has no such header.${suggest(key, Object.keys(headers))}` };
  return finding(holds(value), expected, quoted(value));
}

function judgeSchema(reply: Reply, schema: { $schema?: string }): Finding {
  const draft = Object.entries(drafts).find(([name]) => schema.$schema?.includes(name));
  const library = draft?.[1] ?? drafts['draft-07'];
  // Ajv's strict mode stays on, so that a misspelt keyword is an error instead of a check that never fails.
  const ajv = new (library())({
    allErrors: true,
    strictTypes: false,
    strictTuples: false,
    keywords: ['example'],
  });
  formats()(ajv);
  const validate = ajv.compile(schema);
  if (reply.json === undefined) return notJson(reply);

  const holds = validate(JSON.parse(reply.text)) as boolean;
  const faults = ajv.errorsText(validate.errors, { dataVar: 'response', separator: '; ' });
  return finding(holds, 'a body that fits the schema', holds ? 'one that fits' : faults);
}

export const apiResponses = [
  defineAssertion({
    name: 'expectStatus',
    phrase: 'the response status should be {status:number}',
    says: 'Expects the response status to be {status}',
    saysNot: 'Expects the response status not to be {status}',
    example: 'the response status should be 201',
    browser: false,
    ...arrived,
    judge: judgeStatus,
    traits: { rung: ['status', 'now'] },
  }),
  defineAssertion({
    name: 'expectHeader',
    phrase: 'the response header {name} should be {value}',
    says: 'Expects the response header {name} to be {value}',
    saysNot: 'Expects the response header {name} not to be {value}',
    example: 'the response header "Location" should be "/api/users/7"',
    browser: false,
    ...arrived,
    judge: (reply, { name, value }) =>
      judgeHeader(reply, name, quoted(value), (found) => found === value),
    traits: { rung: ['header', 'whole'] },
  }),
  defineAssertion({
    name: 'expectHeaderContains',
    phrase: 'the response header {name} should contain {value}',
    says: 'Expects the response header {name} to contain {value}',
    saysNot: 'Expects the response header {name} not to contain {value}',
    example: 'the response header "Content-Type" should contain "json"',
    browser: false,
    traits: { rung: ['header', 'part'], loosenedBy: 'shorter text' },
    check: ({ value }) => refuseEmpty(value),
    ...arrived,
    judge: (reply, { name, value }) =>
      judgeHeader(reply, name, `containing ${quoted(requireText(value))}`, (found) =>
        found.includes(value),
      ),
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
    traits: { rung: ['field', 'now'] },
    check: checkPath,
    browser: false,
    ...arrived,
    judge: judgeReplyField,
  }),
  defineAssertion({
    name: 'expectItems',
    phrase: 'the response field {path} should have {count} item(s)',
    says: 'Expects the response field {path} to have {count} {count, plural, one {item} other {items}}',
    saysNot:
      'Expects the response field {path} not to have {count} {count, plural, one {item} other {items}}',
    description: 'The path `$` is the whole body.',
    example: 'the response field "users" should have 3 items',
    check: checkPath,
    browser: false,
    ...arrived,
    judge(reply, { path, count }) {
      if (reply.json === undefined) return notJson(reply);
      const field = fieldAt(reply.json, path);
      if ('absent' in field) return { unknown: `There is ${field.absent}` };
      if (!Array.isArray(field.value))
        return { unknown: `This field is not a list: ${shorten(JSON.stringify(field.value))}` };
      const { length } = field.value;
      return finding(length === count, plural(count, 'item'), plural(length, 'item'));
    },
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
    traits: { loosenedBy: 'shorter text' },
    check: (known, { docString }) => refuseEmpty(known.value ?? docString),
    ...arrived,
    judge({ text }, { value }, { docString = '' }) {
      const wanted = requireText(value ?? docString);
      return judgeBodies([text], wanted, {
        expected: `containing ${wanted}`,
        actual: shorten(text),
      });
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
    timing: 'once',
    traits: { expectsFile: true },
    async observe(context, { file }) {
      const schema = toPlain(readData(diskTexts(context.scenario.root), file, new Problems()));
      return { reply: await lastReply(context), schema: schema as object };
    },
    judge: ({ reply, schema }) => judgeSchema(reply, schema),
  }),
  defineAssertion({
    name: 'pollField',
    phrase: 'the response field {path} should eventually be {value}',
    says: 'Repeats the request and expects the response field {path} to be {value}',
    saysNot: 'Repeats the request and expects the response field {path} not to be {value}',
    example: 'the response field "state" should eventually be "done" within 30 seconds',
    traits: { rung: ['field', 'eventually'] },
    check: checkPath,
    browser: false,
    intrusive: true,
    observe: polledReply,
    judge: judgeReplyField,
  }),
  defineAssertion({
    name: 'pollStatus',
    phrase: 'the response status should eventually be {status:number}',
    says: 'Repeats the request and expects the response status to be {status}',
    saysNot: 'Repeats the request and expects the response status not to be {status}',
    example: 'the response status should eventually be 200',
    browser: false,
    intrusive: true,
    traits: { rung: ['status', 'eventually'] },
    observe: polledReply,
    judge: judgeStatus,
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
        throw new Error(`${notJson(reply).unknown} Its status is ${reply.status}.`);
      const field = fieldAt(reply.json, path);
      if ('absent' in field)
        throw new Error(`The response (status ${reply.status}) has ${field.absent}`);
      return field.value;
    },
  }),
];
