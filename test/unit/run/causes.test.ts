import { expect, test } from 'vitest';
import { causesOf } from '../../../src/run/evidence/causes.js';

const at = { file: 'a.feature', line: 1, column: 1 };
const incident = (type, key, facts) => ({ type, key, text: key, ...facts });
const serverError = (facts) => incident('request', 'POST /save 500', { isGrave: true, ...facts });
const refusal = (facts) => incident('request', 'GET /me 401', facts);
const thrown = (facts) => incident('error', 'TypeError', { isGrave: true, ...facts });
const alert = (facts) => incident('alert', 'Could not load', { isSymptom: true, ...facts });
const missing = (facts) => ({
  key: 'Save',
  text: 'Save',
  at,
  entry: 'save',
  isMissing: true,
  ...facts,
});
const ofOpening = { isOfOpening: true };
const earlier = { isEarlier: true, isOfOpening: true };

/** Each failure is a wrong value of its own, unless its clues say more. A passed scenario is given by what it saw. */
function causes(failures, passed = []) {
  const failed = failures.map((clues, index) => {
    const own = {
      key: `own ${index}`,
      text: 'Expected 1',
      at,
      isWrongValue: true,
      incidents: [],
      ...clues,
    };
    return {
      key: `${index}`,
      attempts: [{ status: 'failed', errors: [], steps: [{ clues: own }] }],
    };
  });
  const green = passed.map((seen) => ({
    attempts: [{ status: 'passed', sightings: { elements: [], incidents: [], ...seen } }],
  }));
  return causesOf(failed, [...failed, ...green]).map(
    ({ kind, side, scenarios }) => `${kind} ${side} ${scenarios.map(({ key }) => key).join()}`,
  );
}
const met = (...incidents) => ({ incidents });
const usually = (...incidents) => ({ incidents: incidents.map(({ key }) => key) });

test.each([
  ['equal words merge nothing', [{}, {}], [], ['value app 0', 'value app 1']],
  [
    'the same check that saw the same is one cause',
    [{ key: 'k' }, { key: 'k' }],
    [],
    ['value app 0,1'],
  ],
  [
    'the largest cause comes first',
    [{}, met(thrown()), met(thrown())],
    [],
    ['error app 1,2', 'value app 0'],
  ],
  [
    'a request comes before the error that follows it',
    [met(thrown(), serverError()), met(serverError())],
    [],
    ['request app 0,1'],
  ],
  [
    'two GraphQL operations are two causes',
    ['A', 'B', 'A'].map((name) => met(serverError({ key: `POST /graphql 500 (${name})` }))),
    [],
    ['request app 0,2', 'request app 1'],
  ],
  [
    'two reasons for a refusal are two causes',
    ['Name is taken', 'No such postcode'].map((words) => met(refusal({ words }))),
    [],
    ['request app 0', 'request app 1'],
  ],
  [
    "an error that most of its page's scenarios pass with merges nothing",
    [met(thrown(ofOpening)), met(thrown(ofOpening))],
    [...Array(3).fill(usually(thrown())), ...Array(9).fill({})],
    ['value app 0', 'value app 1'],
  ],
  ...[
    [['delivery', 'delivery'], ['request app 0,1']],
    [
      ['price', 'stock'],
      ['value app 0', 'value app 1'],
    ],
  ].map(([subjects, expected]) => [
    `such a request is the cause only of failures of one element: ${subjects}`,
    subjects.map((subject) => ({ subject, ...met(serverError(ofOpening)) })),
    Array(3).fill(usually(serverError())),
    expected,
  ]),
  [
    'a new error explains a doubled element',
    [{ element: missing({ isMissing: false }), ...met(thrown(ofOpening)) }],
    [{}],
    ['error app 0'],
  ],
  [
    'a redirect that scenarios pass with is no cause',
    [met(incident('address', '/home'))],
    [usually(incident('address', '/home'))],
    ['value app 0'],
  ],
  ['an alert is no cause', [met(alert()), met(alert())], [], ['value app 0', 'value app 1']],
  ['a refusal is a cause', [met(refusal()), met(refusal())], [{}], ['request app 0,1']],
  [
    'but not that of a loading page, if any scenario passes with it',
    [met(refusal(ofOpening)), met(refusal(ofOpening))],
    [usually(refusal())],
    ['value app 0', 'value app 1'],
  ],
  [
    'nor one that as many scenarios pass with',
    [met(refusal())],
    [usually(refusal())],
    ['value app 0'],
  ],
  [
    'one that stops more than it lets pass is',
    [met(refusal()), met(refusal())],
    [usually(refusal())],
    ['request app 0,1'],
  ],
  [
    "a server's error is a cause even then",
    [met(serverError())],
    [usually(serverError())],
    ['request app 0'],
  ],
  [
    'unless most of them do',
    [met(serverError())],
    Array(5).fill(usually(serverError())),
    ['value app 0'],
  ],
  [
    'what is unusual comes first',
    [met(serverError(), thrown())],
    [usually(serverError())],
    ['error app 0'],
  ],

  [
    "a missing element is the suite's",
    [{ element: missing() }, { element: missing() }],
    [],
    ['element suite 0,1'],
  ],
  [
    'unless a scenario has found it',
    [{ element: missing() }],
    [{ elements: ['save'] }],
    ['element app 0'],
  ],
  [
    "a missing row is the app's",
    [{ element: missing({ entry: undefined }) }],
    [],
    ['element app 0'],
  ],
  [
    'an element that is missing after an error is no cause',
    [{ element: missing(), ...met(serverError()) }],
    [],
    ['request app 0'],
  ],
  [
    'unless it is missing without one too',
    [{ element: missing(), ...met(serverError()) }, { element: missing() }],
    [],
    ['element suite 0,1'],
  ],
  [
    'or the error is usual as the page loads',
    [{ element: missing(), ...met(thrown(ofOpening)) }],
    [usually(thrown())],
    ['element suite 0'],
  ],
  [
    'or the page has just opened, and shows it under a new name',
    [{ element: missing({ hasLookalike: true }), ...met(thrown(ofOpening)) }],
    [],
    ['element suite 0'],
  ],
  [
    'a redirect explains a missing element',
    [{ element: missing(), ...met(incident('address', '/login')) }],
    [],
    ['address app 0'],
  ],

  [
    'what came before the last action merges nothing',
    [met(thrown(earlier)), met(thrown(earlier))],
    [],
    ['value app 0', 'value app 1'],
  ],
  [
    'unless only the failing scenarios met it',
    [met(thrown(earlier)), met(thrown(earlier))],
    [{}],
    ['error app 0,1'],
  ],
  [
    'or it fails most of those that meet it',
    [met(thrown()), ...Array(4).fill(met(thrown(earlier)))],
    [usually(thrown())],
    ['error app 0,1,2,3,4'],
  ],
  [
    'or the page still complains of it',
    [met(serverError(earlier), alert(earlier))],
    [],
    ['request app 0'],
  ],
  [
    'or it has just broken the same element in another scenario',
    [
      { subject: 'teas', ...met(serverError()) },
      { subject: 'teas', ...met(serverError(earlier)) },
      { subject: 'news', ...met(serverError(earlier)) },
    ],
    [usually(serverError())],
    ['request app 0,1', 'value app 2'],
  ],
])('%s', (_, failures, passed, expected) => {
  expect(causes(failures, passed)).toEqual(expected);
});
