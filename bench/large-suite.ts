export type Syntax = 'gherkin' | 'sentences' | 'maps';

/** Ten steps, each as a sentence and as a keyword map. Three or four hold a value that no other step has: a third. */
function stepsOf(scenario: number, pages: number): [sentence: string, map: string][] {
  const page = `Page ${scenario % pages}`;
  const own = (name: string): string => `${name} ${scenario}`;
  const status = scenario % 3 === 0 ? own('Saved') : 'Saved';
  return [
    [`I open the "${page}" page`, `open: ${page}`],
    [`I fill "Name" with "${own('Ada')}"`, `fill: { element: Name, value: ${own('Ada')} }`],
    [`I fill "City" with "${own('York')}"`, `fill: { element: City, value: ${own('York')} }`],
    ['I select "High" in "Priority"', 'select: { element: Priority, value: High }'],
    ['I check "Agree"', 'check: Agree'],
    ['I submit "yes"', 'submit: { answer: yes }'],
    [`"Status" should have text "${status}"`, `expectText: { element: Status, value: ${status} }`],
    [
      `I click "Delete" in the "${own('Ada')}" row of "People"`,
      `click: { element: Delete, row: ${own('Ada')}, in: People }`,
    ],
    ['"People" should have 2 rows', 'expectRows: { element: People, count: 2 }'],
    ['"Save" should not be enabled', 'expectEnabled: { element: Save, not: true }'],
  ];
}

/** The wordings of that suite which are no built-in phrase, for the peers. */
export const furtherExpressions = [
  'I submit {string}',
  'I click {string} in the {string} row of {string}',
];

function pageFile(page: number): string {
  return `page: Page ${page}
path: /page/${page}
elements:
  Name: textbox
  City: { kind: textbox, label: Town }
  Answer: textbox
  Priority: select
  Agree: checkbox
  Save: button
  Status: { kind: text, testId: status }
  People:
    kind: table
    elements:
      Delete: button
keywords:
  I submit {answer}:
    name: submit
    steps:
      - I fill "Answer" with "\${answer}"
      - I click "Save"
`;
}

function scenarioFile(file: number, pages: number, syntax: Syntax): string {
  const scenarios = Array.from({ length: 10 }, (_, index) => {
    const number = file * 10 + index;
    const steps = stepsOf(number, pages);
    return syntax === 'gherkin'
      ? `\n  Scenario: Case ${number}\n${steps.map(([sentence], at) => `    ${at ? 'And' : 'Given'} ${sentence}\n`).join('')}`
      : `  - scenario: Case ${number}\n    steps:\n${steps.map(([sentence, map]) => `      - ${syntax === 'maps' ? map : `And ${sentence}`}\n`).join('')}`;
  });
  return (
    (syntax === 'gherkin' ? `Feature: Area ${file}\n` : `feature: Area ${file}\nscenarios:\n`) +
    scenarios.join('')
  );
}

/** Ten scenarios to a file, and a page for each scenario up to 100 pages. */
export function largeSuite(scenarios: number, syntax: Syntax = 'gherkin'): Record<string, string> {
  const pages = Math.min(100, scenarios);
  const files: Record<string, string> = {};
  for (let page = 0; page < pages; page++) files[`pages/page-${page}.yaml`] = pageFile(page);
  for (let file = 0; file < scenarios / 10; file++)
    files[`features/area-${file}.${syntax === 'gherkin' ? 'feature' : 'yaml'}`] = scenarioFile(
      file,
      pages,
      syntax,
    );
  return files;
}
