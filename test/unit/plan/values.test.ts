import { describe, expect, test } from 'vitest';
import { formProject, typed } from '../support/memory-project.js';
import { feature } from '../../support/writing.js';

const outline =
  'Feature: A\nScenario Outline: B\nWhen I fill "Note" with "<code>/<name>"\nExamples: from rows.csv\n';

describe('CSV', () => {
  test.each([
    ['clean', 'code,name\n007,"Bond, J."\n010,Q\n'],
    ['semicolons', 'code;name\n007;Bond, J.\n010;Q\n'],
    ['tabs', 'code\tname\n007\tBond, J.\n010\tQ\n'],
    ["Excel's separator line", 'sep=;\ncode;name\n007;Bond, J.\n010;Q\n'],
    ['a title above the header', 'Agents 2030,\n,\ncode,name\n007,"Bond, J."\n010,Q\n'],
    ['empty rows', 'code,name\n\n007,"Bond, J."\n,\n010,Q\n\n\n'],
  ])('%s', async (_, text) => {
    expect(
      await typed(formProject({ 'features/a.feature': outline, 'data/rows.csv': text })),
    ).toEqual(['007/Bond, J.', '010/Q']);
  });

  test('a row with too many cells is a located error', () => {
    const project = formProject({
      'features/a.feature': outline,
      'data/rows.csv': 'code,name\n1,a\n007,Bond, J.\n2,b\n',
    });
    expect(project.problems()).toMatchObject([
      { code: 'invalid-data', file: 'data/rows.csv', line: 3 },
    ]);
  });
});

test('JSON keeps every digit, and its mistakes are located', async () => {
  const project = formProject({
    'features/a.feature': feature({ A: 'I fill "Note" with "${data.ids.big} ${data.ids.price}"' }),
    'data/ids.json': '{ "big": 12345678901234567890, "price": 1.10 }',
  });
  expect(await typed(project)).toEqual(['12345678901234567890 1.10']);
  project.write({ 'data/ids.json': '{\n  "big": 1,\n}' });
  expect(project.problems()).toMatchObject([
    { code: 'invalid-data', file: 'data/ids.json', line: 3 },
  ]);
});

describe('fake values', () => {
  const fill = (value) => `I fill "Note" with "${value}"`;
  const name = fill('${fake.string.uuid}');

  test('depend on the seed and the scenario, not on its line or its neighbours', async () => {
    const project = formProject({ 'features/a.feature': feature({ A: [name, name] }) });
    const first = await typed(project);
    expect(first[0]).not.toBe(first[1]);
    expect(await typed(project, { seed: 2 })).not.toEqual(first);
    const moved = await typed(
      project.write({ 'features/a.feature': feature({ Other: name, A: [name, name] }) }),
      {
        seed: 1,
      },
    );
    expect(moved.slice(1)).toEqual(first);
    expect(first).not.toContain(moved[0]);
  });

  test("a keyword's argument is drawn once per call", async () => {
    const project = formProject({
      'steps/twice.yaml': `keywords:\n  I note {text} twice:\n    - ${fill('${text}')}\n    - ${fill('${text}')}\n`,
      'features/a.feature': feature({ A: 'I note "${fake.string.uuid}" twice' }),
    });
    const values = (await project.narrative()).match(/[\da-f-]{36}/g);
    expect(values).toEqual(Array(3).fill(values[0]));
  });

  test('take arguments and a locale, and e-mail addresses are at example domains', async () => {
    const values = [
      '${fake.number.int(min: 5, max: 5)}',
      '${fake.ja.person.lastName}',
      '${fake.internet.email}',
    ];
    expect(
      await typed(formProject({ 'features/a.feature': feature({ A: values.map(fill) }) })),
    ).toEqual([
      '5',
      expect.stringMatching(/^[\u3040-\u9fff]+$/),
      expect.stringMatching(/@example\.(com|net|org)$/),
    ]);
  });

  test('cannot reach the helpers that evaluate templates', () => {
    const project = formProject({
      'features/a.feature': feature({
        A: [fill("${fake.helpers.fake('x')}"), fill('${fake.person.constructor}')],
      }),
    });
    expect(project.problems()).toMatchObject([
      { code: 'unknown-variable' },
      { code: 'unknown-variable' },
    ]);
  });
});

test('a factory applies its variant and then its overrides', async () => {
  const project = formProject({
    'data/factories.yaml':
      'user:\n  defaults: { name: Ada, role: guest, city: York }\n  variants:\n    admin: { role: admin, city: Leeds }\n',
    'features/a.feature': feature({
      A: [
        'I remember "${new.user.admin(city: Hull)}" as "u"',
        'I fill "Note" with "${u.name} ${u.role} ${u.city}"',
      ],
    }),
  });
  expect((await typed(project))[1]).toBe('Ada admin Hull');
});
