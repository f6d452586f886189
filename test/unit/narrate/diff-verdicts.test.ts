import { describe, expect, test } from 'vitest';
import { verdictOf } from '../../../src/narrate/diff/changes.js';
import { diffJson, diffText, headlineOf } from '../../../src/narrate/diff/format.js';
import { files, shopSuite } from './shop-suite.js';

const { config, page, feature, schema, structure } = files;

/** The edits are pairs of texts, in which the feature has no indentation. */
function edited(file, ...edits) {
  const project = shopSuite();
  if (file === feature) project.write({ [file]: project.read(file).replace(/^ +/gm, '') });
  for (let index = 0; index < edits.length; index += 2)
    project.edit(file, edits[index], edits[index + 1]);
  return project;
}

function expectVerdict(verdict, told, file, ...edits) {
  const changes = edited(file, ...edits).changes();
  expect(verdictOf(changes), diffText(changes)).toBe(verdict);
  if (told) expect(changes[verdict].map(({ text }) => text).join('\n')).toMatch(told);
}

const each = (verdict, cases) =>
  test.each(cases)('%s', (_, told, file, ...edits) => expectVerdict(verdict, told, file, ...edits));

const lastOfPaying = 'And I should see "You ordered Assam"\n';

// prettier-ignore
describe('weaker', () => each('weaker', [
  ['a reload deleted', /no longer follows.*Reloads/, feature, 'When I reload the page\n', ''],
  ['going offline deleted', /no longer follows.*offline/, feature, 'When I go offline\n', ''],
  ['a throttle deleted', /no longer follows.*3G/, feature, 'Given the network is 3G\n', ''],
  ['a faster network', /easier condition/, feature, 'is 3G', 'is fast 4G'],
  ['a faster CPU', /easier condition/, feature, '4 times', '2 times'],
  ['a condition set too late', /comes later/, feature, 'When I go offline\nAnd I click "Add"', 'When I click "Add"\nAnd I go offline'],
  ['a check before its action', /comes before/, feature, 'And I click "Pay"\nThen "Total" should have text "5 euros"', 'Then "Total" should have text "5 euros"\nAnd I click "Pay"'],
  ['a check from after to before', /comes before/, config, 'page]\n    after: [there', 'page, there'],
  ['a check removed from a role', /No longer checked.*Hello/, config, '      - I should see "Hello"\n', ''],
  ['@timeout', /60 s, where it had 20 s/, feature, '@pay', '@pay @timeout:60000'],
  ['@timeout:0', /any time/, feature, '@pay', '@pay @timeout:0'],
  ['@slow', /60 s, where it had 20 s/, feature, '@pay', '@pay @slow'],
  ['@manual', /now manual/, feature, '@pay', '@pay @manual'],
  ["the config's time limit", /Every scenario may now take 90 s/, config, '20000', '90000'],
  ["the config's time limit removed", /30 s, where it had 20 s/, config, 'timeout: 20000\n', ''],
  ["an action's time limit", /An action may now take 9 s/, config, '4000', '9000'],
  ['a field dropped from JSON', /accepts more/, feature, ', "town": "York"', ''],
  ['an item dropped from JSON', /accepts more/, feature, '[1, 2]', '[2]'],
  ['a field dropped, and another changed', /accepts more/, feature, '"Ada", "town": "York"', '"Bo"'],
  ['a field no longer required', /asks for less/, schema, '["id", "state"]', '["id"]'],
  ['a further type', /asks for less/, schema, '"integer"', '["integer", "null"]'],
  ['a further value', /asks for less/, schema, '"paid"', '"paid", "lost"'],
  ['a lower minimum', /asks for less/, schema, '"minimum": 1', '"minimum": 0'],
  ['any other field allowed', /asks for less/, schema, 'false', 'true'],
  ['a bound that now counts', /asks for less/, schema, '"exclusiveMaximum"', '"maximum"'],
  ['a wider definition', /asks for less/, schema, '"maxLength": 9', '"maxLength": 99'],
  ["a variable's value", /accepts more/, config, 'MOST: 200', 'MOST: 2000'],
  ['a name dropped from a baseline', /asks for less/, structure, 'button "Pay"', 'button'],
  ['a state dropped from a baseline', /asks for less/, structure, ' [level=2]', ''],
  ['a name made a pattern', /asks for less/, structure, '"Basket"', '/.+/'],
  ['a row overwritten by a copy', /repeats another.*Matcha/, feature, '| Matcha |', '| Oolong |'],
  ["a table's row overwritten by a copy", /accepts more/, feature, '| Sencha | paid  |', '| Assam  | new   |'],
  ['one more field faked', /More of a response/, feature, '| count | 3 |', '| count | 3 |\n| price | 5 |'],
  ['a wider mock', /more requests/, feature, '/api/rates', '/api/**'],
  ['a mock of all methods', /more requests/, feature, 'mock GET', 'mock all'],
  ['any file', /accepts more/, feature, 'orders.csv', '*.csv'],
  ['a part of the address', /accepts more/, feature, 'URL should be "/thanks"', 'URL should contain "thanks"'],
  ['text anywhere', /accepts more/, feature, '"Total" should contain text "3 teas"', 'I should see "3 teas"'],
  ['any status but one', /accepts more/, feature, 'be 201', 'not be 500'],
  ['a status at last', /repeated/, feature, 'be 201', 'eventually be 201'],
  ['any rows', /accepts more/, feature, 'have 0 rows', 'have at most 5 rows'],
  ['a pattern that takes anything', /accepts more/, feature, '^A-[0-9]{4}$', '.*'],
  ['one budget raised, and one lowered', /accepts more/, page, '1000, CLS: 0.1', '9000, CLS: 0.01'],
  ['a budget dropped', /accepts more/, page, ', CLS: 0.1', ''],
  ['a split that loses its condition', /No longer checked/, feature, 'And "Code" should have text "${before}"', '\nScenario: Online\nGiven I open the "Shop" page\nAnd I remember the text of "Total" as "before"\nWhen I click "Add"\nThen "Code" should have text "${before}"'],
  ['a split that leaves its suite', /No longer checked/, feature, lastOfPaying, '\nScenario: More\nGiven I open the "Shop" page\nWhen I fill "Name" with "Assam"\nAnd I fill "Note" with "Ring twice"\nAnd I click "Pay"\nThen I should see "You ordered Assam"\n'],
  ['a split into a known bug', /No longer checked/, feature, 'When I click "Help"', '\n@fail\nScenario: Help\nGiven I open the "Shop" page\nWhen I click "Help"'],
  ['a check that a new scenario makes after more', /No longer checked/, feature, 'Then "Basket" should have at least 1 row\n', '', '@pay', '@pay\nScenario: More\nGiven I am signed in as "buyer"\nAnd I open the "Shop" page\nWhen I click "Add"\nAnd I click "Help"\nThen "Basket" should have at least 1 row\n\n@pay'],
  ['a check swapped for a new path', /No longer checked/, feature, lastOfPaying, 'When I click "Help"\nThen I should see "Ask us"\n'],
]));

// prettier-ignore
describe('needs review', () => each('review', [
  ['a check negated', /something else/, feature, 'should be disabled', 'should not be disabled'],
  ['a value negated', /something else/, feature, 'should have text "5', 'should not have text "5'],
  ['another status', /201.*500/, feature, '201', '500'],
  ['another text', /5 euros.*6 euros/, feature, '5 euros', '6 euros'],
  ['a longer number', /something else/, feature, '"3 teas"', '"13 teas"'],
  ['a "not" put in', /something else/, feature, '"You ordered Assam"', '"Not You ordered Assam"'],
  ['a pattern cut short', /something else/, feature, '[0-9]{4}$', ''],
  ['another address', /something else/, feature, '/thanks', '/done'],
  ['another file name', /something else/, feature, 'orders.csv', 'list.csv'],
  ['its own remembered text', /with itself/, feature, 'Then "Total" should have text "5 euros"', 'And I remember the text of "Total" as "t"\nThen "Total" should have text "${t}"'],
  ['a value remembered later', /another moment/, feature, 'And I remember the text of "Total" as "before"\nWhen I go offline\nAnd I click "Add"', 'When I go offline\nAnd I click "Add"\nAnd I remember the text of "Total" as "before"'],
  ['a new check that cannot fail', /cannot fail/, feature, lastOfPaying, `${lastOfPaying}And the value "a" should be "a"\n`],
  ['another action', /follows other steps/, feature, 'I click "Export"', 'I hover over "Export"'],
  ['another request before the checks', /makes it pass/, feature, 'Then the response status', 'And I send a GET request to "/health"\nThen the response status'],
  ['a warm cache before the budgets', /makes it pass/, feature, 'Then the "Shop" page should', 'And I reload the page\nThen the "Shop" page should'],
  ['a field with a new name', /something else/, feature, '"town"', '"city"'],
  ['another role', /another condition/, feature, '"buyer"', '"owner"'],
  ['a step that makes the check true', /makes it pass/, feature, 'And the URL', 'And I go to "/thanks"\nAnd the URL'],
  ['a reload before an absence', /makes it pass/, feature, 'And "Error"', 'And I reload the page\nAnd "Error"'],
  ['a click before its fields', /comes later/, feature, 'And I fill "Note" with "Ring twice"\nAnd I click "Pay"', 'And I click "Pay"\nAnd I fill "Note" with "Ring twice"'],
  ['an absence of what is no longer typed', /other data/, feature, 'with "<tea>"', 'with "Chai"'],
  ['a mock that now fails', /answers otherwise/, feature, '"/api/rates"', '"/api/rates" with status 500'],
  ['a schema of another shape', /something else/, schema, '"integer", "minimum": 1', '"string"'],
  ['another name in a baseline', /something else/, structure, '"Pay"', '"Buy"'],
  ['a rule with another number', /rule .* says something else/, feature, '30 days', '3 days'],
  ['a description turned round', /description .* says something else/, feature, 'can order', 'can not order'],
  ['a rule removed', /was removed/, feature, 'Rule: The shop works on a bad line\n', ''],
  ['the locator of what is only absent', /only expect it to be absent/, page, '.error', '.fault'],
]));

// prettier-ignore
describe('stronger', () => each('stronger', [
  ['a failure path after the last check', /Now checked/, feature, lastOfPaying, `${lastOfPaying}When I fail POST requests to "/api/pay"\nAnd I click "Pay"\nThen I should see "Sorry"\n`],
  ['a whole text', /stricter/, feature, 'contain text "3 teas"', 'have text "3 teas"'],
  ['a further field', /stricter/, feature, '"York"', '"York", "age": 3'],
  ['a check after a reload too', /Now checked/, feature, lastOfPaying, `${lastOfPaying}When I reload the page\nThen "Total" should have text "5 euros"\n`],
  ['a narrower schema', /asks for more/, schema, '"minimum": 1', '"minimum": 1, "maximum": 9'],
  ['a further row', /was added/, feature, '| Matcha |', '| Matcha |\n| Chai |'],
  ['a mock removed', /no longer mocked/, feature, 'Given I mock GET requests to "/api/rates"\n', ''],
]));

// prettier-ignore
describe('different', () => each('different', [
  ['hidden and not visible', undefined, feature, 'be hidden', 'not be visible'],
  ['hidden and 0 times', undefined, feature, 'be hidden', 'appear 0 times'],
  ['0 rows and empty', undefined, feature, 'have 0 rows', 'be empty'],
  ['a row and not empty', undefined, feature, 'have at least 1 row', 'not be empty'],
  ['disabled and not enabled', undefined, feature, 'be disabled', 'not be enabled'],
  ['contain and see in', undefined, feature, '"Total" should contain text "3 teas"', 'I should see "3 teas" in "Total"'],
  ['budgets one by one', undefined, feature, 'the "Shop" page should meet its budgets', 'the LCP should be under 1000\nAnd the CLS should be under 0.1'],
  ['JSON in another layout', undefined, feature, '"name": "Ada", "town": "York"', '"town": "York",\n"name": "Ada"'],
  ['JSON field by field', undefined, feature, '"state": "new", ', '', 'be 201', 'be 201\nAnd the response field "state" should be "new"'],
  ['rows one by one', undefined, feature, '| Sencha | paid  |', 'And "Orders" should contain these rows\n| Tea | State |\n| Sencha | paid |'],
  ['a definition written in place', undefined, schema, '{ "$ref": "#/$defs/note" }', '{ "maxLength": 9 }'],
  ['other data in a request and its answer', undefined, feature, '{ "name": "Ada" }', '{ "name": "Cy" }', '"name": "Ada", ', '"name": "Cy", '],
  ['a renamed mock address', undefined, feature, '/api/rates', '/api/v2/rates'],
  ['a renamed suite', undefined, config, 'smoke:', 'quick:'],
  ['a split that repeats the steps', undefined, feature, 'When I reload the page', '\nScenario: Kept\nGiven I am signed in as "buyer"\nAnd I open the "Shop" page\nWhen I click "Add"\nAnd I reload the page'],
  ['a split into parts', undefined, feature, 'When I click "Help"', '\nScenario: Help\nGiven I open the "Shop" page\nWhen I click "Help"'],
  ['a split under new titles', undefined, feature, 'Exporting', 'The export', 'When I click "Help"', '\nScenario: Help\nGiven I open the "Shop" page\nWhen I click "Help"'],
  ['other data throughout', undefined, feature, 'with "Assam"', 'with "Chai"', 'ordered Assam', 'ordered Chai'],
  ['another row', undefined, feature, 'Matcha', 'Chai'],
  ['fields in another order', undefined, feature, 'When I fill "Name" with "Assam"\nAnd I fill "Note" with "Ring twice"', 'When I fill "Note" with "Ring twice"\nAnd I fill "Name" with "Assam"'],
  ['checks in another order', undefined, feature, 'And "Error" should be hidden\n', '', lastOfPaying, `${lastOfPaying}And "Error" should be hidden\n`],
  ['typing for filling', undefined, feature, 'fill "Note" with "Ring twice"', 'type "Ring twice" in "Note"'],
  ['an address for a page', undefined, feature, 'When I open the "Shop" page', 'When I go to "/shop"'],
  ['a further step', undefined, feature, 'And I click "Pay"', 'And I click "Help"\nAnd I click "Pay"'],
  ['a new name for a value', undefined, feature, '"before"', '"earlier"', '${before}', '${earlier}'],
  ['a scenario with no check', undefined, feature, '@pay', '@pay\nScenario: Looking\nWhen I click "Help"\n\n@pay'],
  ['a new known bug', undefined, feature, '@pay', '@fail\nScenario: Bug\nThen I should see "Tea"\n\n@pay'],
  ['a copy of a scenario', undefined, feature, '| Matcha |', '| Matcha |\n| Matcha |'],
  ['a check that another implies', undefined, feature, lastOfPaying, `${lastOfPaying}And "Total" should be visible\n`],
  ['a mended spelling', undefined, feature, 'returned', 'retruned'],
  ['a new rule', undefined, feature, 'Rule: The shop', 'Rule: Gifts are wrapped\nRule: The shop'],
  ["a schema's description", undefined, schema, '"type": "object"', '"title": "Order", "type": "object"'],
]));

test('the first line does not reassure about a change that was not judged', () => {
  const project = edited(page, '.total', '.sum');
  expect(headlineOf(project.changes())).toBe(
    'Different: 1 change could not be judged, so look below.',
  );
  project.edit(feature, 'least 1', 'least 2');
  expect(headlineOf(project.changes())).toBe(
    'Stronger in 1 way, but 1 change could not be judged, so look below.',
  );
});

test.each([
  ['other data', 'Ring twice', 'Knock'],
  ['a further word in a rule', '30 days', '30 working days'],
  ['a further step', 'And I click "Pay"', 'And I click "Help"\nAnd I click "Pay"'],
  [
    'a handler',
    'And I click "Pay"',
    'And whenever "Help" appears, I click "Help"\nAnd I click "Pay"',
  ],
])('the first line does not vouch for %s', (_, from, to) => {
  expect(headlineOf(edited(feature, from, to).changes())).toMatch(/^Different: 1 change could not/);
});

test('the first line does not vouch for a set-up that does less', () => {
  const project = edited(
    config,
    'suites:',
    'setup: [I send a POST request to "/seed", I go to "/"]\nsuites:',
  );
  project.commit().edit(config, 'I send a POST request to "/seed", ', '');
  expect(headlineOf(project.changes())).toMatch(/^Different: 1 change could not/);
});

test('a role with a new name and the same steps needs no review', () => {
  const project = edited(config, 'buyer:', 'shopper:').edit(feature, '"buyer"', '"shopper"');
  expect(verdictOf(project.changes())).toBe('different');
});

test('what needs review comes right after what is weaker', () => {
  const changes = edited(feature, '201', '500', 'When I reload the page\n', '').changes();
  const [headline, first, second] = diffText(changes).split('\n\n');
  expect(headline).toBe(
    'Weaker: the suite now proves less, in 1 way. Besides that, 1 change to review.',
  );
  expect([first, second]).toEqual([
    expect.stringMatching(/^Weaker: /),
    expect.stringMatching(/^Needs review: /),
  ]);
});

test('JSON has the verdict, and still lists a changed baseline under "other"', () => {
  const found = { text: expect.stringContaining('The baseline "basket"'), file: structure };
  expect(diffJson(edited(structure, '"Pay"', '"Buy"').changes())).toMatchObject({
    verdict: 'review',
    weaker: [],
    review: [found],
    other: [found],
  });
  expect(diffJson(shopSuite().changes())).toMatchObject({ verdict: 'none', review: [] });
});

test('a hidden value that a check expects is not shown', () => {
  const project = edited(page, 'Note: textbox', 'Note: password');
  project.edit(feature, '"Total" should have text "5 euros"', '"Note" should have value "hush"');
  const changes = project.commit().edit(feature, 'hush', 'mute').changes();
  expect(verdictOf(changes)).toBe('review');
  expect(diffText(changes)).not.toMatch(/hush|mute/);
});
