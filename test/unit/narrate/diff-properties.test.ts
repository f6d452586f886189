// Random suites get random edits. A weakening is never told as harmless, and a rewording is no change.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { verdictOf } from '../../../src/narrate/diff/changes.js';
import { diffText } from '../../../src/narrate/diff/format.js';
import { isFieldRun } from '../../support/breadth.js';
import { MemoryProject } from '../support/memory-project.js';

const page = `
  page: Shop
  path: /
  elements: { Name: textbox, Town: textbox, Add: button, Pay: button, Teas: list, Total: { kind: text, css: .total } }
`;

const uniformBelow = (count) => fc.noBias(fc.nat({ max: count - 1 }));

function randomFrom(generate) {
  const below = (count) => generate(uniformBelow, count);
  const pick = (items) => items[below(items.length)];
  const some = (min, max, make) => Array.from({ length: min + below(max - min + 1) }, make);
  return { below, pick, some };
}

const forAll = (numRuns, holds) =>
  fc.assert(
    fc.property(fc.gen(), (generate) => holds(randomFrom(generate))),
    { seed: 1, numRuns: isFieldRun ? numRuns * 15 : numRuns },
  );

/** Each action has wordings that give the same Plan. */
const actions = (n) => [
  ['I click "Add"', 'the user clicks "Add"', 'I click on "Add"'],
  ['I click "Pay"', 'they click "Pay"'],
  [`I fill "Name" with "Ada ${n}"`, `I enter "Ada ${n}" into "Name"`],
  ['I press "Enter" in "Town"', 'I press the Enter key in "Town"'],
  ['I reload the page', 'she reloads the page'],
  ['I go offline', 'we go offline'],
  ['the network is 3G'],
];

/** Each check comes with some that accept more. */
const checks = (n) => [
  [
    `"Total" should have text "${n} euros"`,
    `"Total" should contain text "${n} euros"`,
    `I should see "${n} euros"`,
    '"Total" should be visible',
    '"Total" should not be empty',
  ],
  [`I should see "Order ${n} is paid"`, `I should see "Order ${n}"`, 'I should see "paid"'],
  [
    `I should not see "Fault ${n}"`,
    `I should not see "Fault ${n} in the till"`,
    `I should not see "Fault ${n}" in "Total"`,
  ],
  [
    `"Teas" should have ${n} rows`,
    `"Teas" should have at least ${n} rows`,
    `"Teas" should have at most ${n} rows`,
    '"Teas" should not be empty',
  ],
  [
    `"Total" should be less than ${n}`,
    `"Total" should be at most ${n}`,
    `"Total" should be less than ${n + 5}`,
  ],
  [
    `the URL should be "/orders/${n}"`,
    `the URL should contain "/orders"`,
    'the URL should match the pattern "orders/[0-9]+"',
  ],
  [`the cookie "c${n}" should be "on"`, `the cookie "c${n}" should exist`],
  [
    `a POST request to "/api/${n}" should have been sent`,
    'a POST request to "/api/*" should have been sent',
  ],
];

function randomSuite({ pick, some }) {
  let number = 1;
  const action = () => {
    const wordings = pick(actions(++number));
    return { text: wordings[0], wordings };
  };
  const check = () => {
    const [text, ...looser] = pick(checks(++number));
    return { text, looser };
  };
  const stretch = () => [...some(1, 2, action), ...some(1, 2, check)];
  return some(1, 3, (_, index) => ({
    name: `No. ${index}`,
    tags: [],
    steps: some(1, 3, stretch).flat(),
  }));
}

const opening = 'I open the "Shop" page';

function asGherkin(suite, { hasBackground = false, keyword = '*' } = {}) {
  const scenarios = suite.flatMap(({ name, tags, steps }) => [
    tags.join(' '),
    `Scenario: ${name}`,
    ...[...(hasBackground ? [] : [{ text: opening }]), ...steps].map(
      ({ text }) => `${keyword} ${text}`,
    ),
  ]);
  const background = hasBackground ? ['Background:', `Given ${opening}`] : [];
  return ['Feature: Shop', ...background, ...scenarios].join('\n');
}

function asYaml(suite) {
  const scenarios = suite.map(({ name, steps }) => ({
    scenario: name,
    steps: [opening, ...steps.map(({ text }) => text)],
  }));
  return JSON.stringify({ feature: 'Shop', scenarios });
}

const indexOfAny = ({ pick }, steps, fits) =>
  pick([...steps.keys()].filter((index) => fits(steps[index], index)));
const isCheck = (step) => Boolean(step?.looser);

const weakenings = {
  'a check removed': (random, { steps }) => steps.splice(indexOfAny(random, steps, isCheck), 1),
  'an action removed': (random, { steps }) =>
    steps.splice(
      indexOfAny(random, steps, (step) => !isCheck(step)),
      1,
    ),
  'a check loosened'(random, { steps }) {
    const step = steps[indexOfAny(random, steps, isCheck)];
    step.text = random.pick(step.looser);
  },
  'a check moved before its action'(random, { steps }) {
    const index = indexOfAny(random, steps, (step, at) => isCheck(step) && !isCheck(steps[at - 1]));
    steps.splice(index - 1, 2, steps[index], steps[index - 1]);
  },
  'a check made soft or patient'(random, { steps }) {
    steps[indexOfAny(random, steps, isCheck)].text += random.pick([
      ' (soft)',
      ' within 60 seconds',
    ]);
  },
  'a request mocked': (_, { steps }) =>
    steps.unshift({ text: 'I mock GET requests to "/api/teas"' }),
  'a tag added': ({ pick }, { tags }) =>
    tags.push(
      pick([
        '@skip',
        '@draft',
        '@manual',
        '@fail',
        '@quarantine',
        '@slow',
        '@retries:2',
        '@timeout:90000',
      ]),
    ),
};

/** Each of these would make the suite stronger by itself. */
const distractions = [
  () => {},
  ({ steps }) => steps.push({ text: 'I click "Pay"' }, { text: 'I should see "Thank you"' }),
  (_, suite) => suite.push({ name: 'New', tags: [], steps: [{ text: 'I should see "Welcome"' }] }),
  (scenario) => (scenario.name += ' again'),
];

function changesBetween(before, after) {
  const project = new MemoryProject({ 'pages/shop.yaml': page, 'features/a.feature': before });
  return project.commit().remove('features/a.feature').write(after).changes();
}

test('a weakening is never "different" or "stronger", whatever else has changed', () => {
  const tried = new Set();
  forAll(150, (random) => {
    const suite = randomSuite(random);
    const before = asGherkin(suite);
    const [name, weaken] = random.pick(Object.entries(weakenings));
    const scenario = random.pick(suite);
    weaken(random, scenario);
    random.pick(distractions)(scenario, suite);
    tried.add(name);
    const changes = changesBetween(before, { 'features/a.feature': asGherkin(suite) });
    const story = `${name}:\n${before}\n${diffText(changes)}`;
    expect(['weaker', 'review'], story).toContain(verdictOf(changes));
  });
  expect(tried).toEqual(new Set(Object.keys(weakenings)));
}, 120_000);

test('a rewording that keeps the Plan is no change', () => {
  forAll(60, (random) => {
    const suite = randomSuite(random);
    const before = asGherkin(suite);
    for (const step of suite.flatMap(({ steps }) => steps))
      step.text = random.pick(step.wordings ?? [step.text]);
    suite.reverse();
    const layout = {
      hasBackground: random.below(2) === 0,
      keyword: random.pick(['*', 'When', 'Then']),
    };
    const after = random.pick([
      { 'features/a.feature': asGherkin(suite, layout) },
      { 'features/moved.feature': asGherkin(suite, layout) },
      { 'features/a.yaml': asYaml(suite) },
    ]);
    const changes = changesBetween(before, after);
    expect(verdictOf(changes), diffText(changes)).toBe('none');
  });
}, 120_000);
