import type { Ajv } from 'ajv';
import { lazy } from '../base/library.js';
import { Problems } from '../base/problem.js';
import { plural, quoted } from '../base/text.js';
import type { StepContext } from '../catalog/context.js';
import { defineKeyword } from '../catalog/define.js';
import { eventually, now, type Reading } from '../page/waiting.js';
import { readData } from '../source/data/read-data.js';
import { diskTexts } from '../source/texts.js';
import { toPlain } from '../source/tree.js';
import { lastReply, type Reply } from './api-requests.js';
import { refuseEmpty, requireText } from './support/assertion.js';
import { bodyHolds, equalsText, fieldAt, readField, shorten } from './support/json.js';

const drafts = {
  '2020-12': lazy<typeof Ajv>('ajv/dist/2020.js'),
  '2019-09': lazy<typeof Ajv>('ajv/dist/2019.js'),
  'draft-07': lazy<typeof Ajv>('ajv'),
};
const formats = lazy<(ajv: unknown) => void>('ajv-formats');

async function expectReply(
  context: StepContext,
  expected: string,
  read: (reply: Reply) => Reading,
): Promise<void> {
  await now(context, expected, read(await lastReply(context)));
}

/** Sends the last request again until its response is as expected. */
async function poll(
  context: StepContext,
  expected: string,
  read: (reply: Reply) => Reading,
): Promise<void> {
  let tries = 0;
  await eventually(context, expected, async () => read(await lastReply(context, tries++ > 0)));
}

function status(reply: Reply, expected: number): Reading {
  return {
    holds: reply.status === expected,
    actual: `${reply.status} ${shorten(reply.text)}`.trim(),
  };
}

function field({ json, text }: Reply, path: string, holds: (value: unknown) => boolean): Reading {
  return json === undefined
    ? { holds: false, missing: true, actual: `a body that is not JSON: ${quoted(shorten(text))}` }
    : readField(json, path, holds);
}

function header({ headers }: Reply, name: string, holds: (value: string) => boolean): Reading {
  const value = Object.hasOwn(headers, name.toLowerCase())
    ? headers[name.toLowerCase()]
    : undefined;
  return value === undefined
    ? { holds: false, missing: true, actual: 'no such header' }
    : { holds: holds(value), actual: quoted(value) };
}

export const apiResponses = [
  defineKeyword({
    name: 'expectStatus',
    phrase: 'the response status should be {status:number}',
    says: 'Expects the response status to be {status}',
    saysNot: 'Expects the response status not to be {status}',
    assertion: true,
    example: 'the response status should be 201',
    browser: false,
    run: (context, args) =>
      expectReply(context, String(args.status), (reply) => status(reply, args.status)),
  }),
  defineKeyword({
    name: 'expectHeader',
    phrase: 'the response header {name} should be {value}',
    says: 'Expects the response header {name} to be {value}',
    saysNot: 'Expects the response header {name} not to be {value}',
    assertion: true,
    example: 'the response header "Location" should be "/api/users/7"',
    browser: false,
    run: (context, { name, value }) =>
      expectReply(context, quoted(value), (reply) =>
        header(reply, name, (found) => found === value),
      ),
  }),
  defineKeyword({
    name: 'expectHeaderContains',
    phrase: 'the response header {name} should contain {value}',
    says: 'Expects the response header {name} to contain {value}',
    saysNot: 'Expects the response header {name} not to contain {value}',
    assertion: true,
    example: 'the response header "Content-Type" should contain "json"',
    browser: false,
    check: ({ value }) => refuseEmpty(value),
    run: (context, { name, value }) =>
      expectReply(context, `containing ${quoted(requireText(value))}`, (reply) =>
        header(reply, name, (found) => found.includes(value)),
      ),
  }),
  defineKeyword({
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
    assertion: true,
    description: 'A path is written `user.roles[0].name`.',
    example: 'the response field "user.name" should be "Ada"',
    browser: false,
    run: (context, { path, value }) =>
      expectReply(context, value === undefined ? 'there' : quoted(value), (reply) => {
        const reading = field(
          reply,
          path,
          (found) => value === undefined || equalsText(found, value),
        );
        return value === undefined && reply.json !== undefined
          ? { ...reading, missing: false }
          : reading;
      }),
  }),
  defineKeyword({
    name: 'expectItems',
    phrase: 'the response field {path} should have {count} item(s)',
    says: 'Expects the response field {path} to have {count} {count, plural, one {item} other {items}}',
    saysNot:
      'Expects the response field {path} not to have {count} {count, plural, one {item} other {items}}',
    assertion: true,
    description: 'The path `$` is the whole body.',
    example: 'the response field "users" should have 3 items',
    browser: false,
    run: (context, { path, count }) =>
      expectReply(context, plural(count, 'item'), (reply) => {
        const list = field(reply, path, Array.isArray);
        if (!list.holds) return { ...list, missing: true };
        const { length } = (fieldAt(reply.json, path) as { value: unknown[] }).value;
        return { holds: length === count, actual: plural(length, 'item') };
      }),
  }),
  defineKeyword({
    name: 'expectBody',
    phrase: ['the response should contain {value}', 'the response should contain'],
    says: ['Expects the response to contain {value}', 'Expects the response to contain'],
    saysNot: ['Expects the response not to contain {value}', 'Expects the response not to contain'],
    assertion: true,
    description:
      'Text, or a doc string. JSON is compared by field, and the response may have more.',
    example: 'the response should contain "Ada"',
    docString: 'optional',
    browser: false,
    check: (known, { docString }) => refuseEmpty(known.value ?? docString),
    run(context, { value = context.docString ?? '' }) {
      return expectReply(context, `containing ${requireText(value)}`, ({ text }) => ({
        holds: bodyHolds(text, value),
        actual: shorten(text),
      }));
    },
  }),
  defineKeyword({
    name: 'expectSchema',
    phrase: 'the response should match the schema {file:file}',
    says: 'Expects the response to match the schema {file}',
    saysNot: 'Expects the response not to match the schema {file}',
    assertion: true,
    description: 'A JSON Schema in data/, as JSON or YAML.',
    example: 'the response should match the schema "schemas/user.json"',
    browser: false,
    run(context, { file }) {
      const schema = toPlain(readData(diskTexts(context.scenario.root), file, new Problems())) as {
        $schema?: string;
      };
      const [, library = drafts['draft-07']] =
        Object.entries(drafts).find(([draft]) => schema.$schema?.includes(draft)) ?? [];
      // Strict, so that a misspelt keyword is an error instead of a check that never fails.
      const ajv = new (library())({
        allErrors: true,
        strictTypes: false,
        strictTuples: false,
        keywords: ['example'],
      });
      formats()(ajv);
      const validate = ajv.compile(schema);
      return expectReply(context, 'a body that fits the schema', (reply) => {
        if (reply.json === undefined) return field(reply, '', () => false);
        const holds = validate(JSON.parse(reply.text)) as boolean;
        return {
          holds,
          actual: holds
            ? 'one that fits'
            : ajv.errorsText(validate.errors, { dataVar: 'response', separator: '; ' }),
        };
      });
    },
  }),
  defineKeyword({
    name: 'pollField',
    phrase: 'the response field {path} should eventually be {value}',
    says: 'Repeats the request and expects the response field {path} to be {value}',
    saysNot: 'Repeats the request and expects the response field {path} not to be {value}',
    assertion: true,
    example: 'the response field "state" should eventually be "done" within 30 seconds',
    browser: false,
    run: (context, { path, value }) =>
      poll(context, quoted(value), (reply) =>
        field(reply, path, (found) => equalsText(found, value)),
      ),
  }),
  defineKeyword({
    name: 'pollStatus',
    phrase: 'the response status should eventually be {status:number}',
    says: 'Repeats the request and expects the response status to be {status}',
    saysNot: 'Repeats the request and expects the response status not to be {status}',
    assertion: true,
    example: 'the response status should eventually be 200',
    browser: false,
    run: (context, args) =>
      poll(context, String(args.status), (reply) => status(reply, args.status)),
  }),
  defineKeyword({
    name: 'rememberField',
    phrase: 'I remember the response field {path} as {name}',
    says: 'Remembers the response field {path} as {name}',
    example: 'I remember the response field "id" as "id"',
    remembers: '{name}',
    browser: false,
    async run(context, { path }) {
      const reply = await lastReply(context);
      const found = fieldAt(reply.json, path);
      if ('absent' in found || reply.json === undefined)
        throw new Error(
          `The response (status ${reply.status}) has ${field(reply, path, () => true).actual}`,
        );
      return found.value;
    },
  }),
];
