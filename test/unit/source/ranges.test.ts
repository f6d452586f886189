import { expect, test } from 'vitest';
import { feature } from '../../support/writing.js';
import { formProject } from '../support/memory-project.js';

/** What is written in a range. */
function textAt(project, { file, line, column, endLine, endColumn }) {
  const lines = project
    .read(file)
    .split('\n')
    .slice(line - 1, endLine);
  lines.push(lines.pop().slice(0, endColumn - 1));
  return lines.join('\n').slice(column - 1);
}

const inYaml = (step) => ({
  'features/a.yaml': `scenarios:\n  - scenario: A\n    steps:\n      - ${step}\n`,
});
const inGherkin = (...steps) => ({ 'features/a.feature': feature({ A: steps }) });

test.each([
  ['an element', inGherkin('I click "Sve"'), '"Sve"'],
  ['a whole step', inGherkin('  I dance  '), 'I dance'],
  ['a name after an emoji', inGherkin('I type "🍵" in "Nte"'), '"Nte"'],
  ['a cell with an escape', inGherkin('I fill in the form', '| N\\|te | a |'), 'N\\|te'],
  ['a plain YAML step', inYaml('When I click "Sve" # not yet there'), '"Sve"'],
  ['YAML in double quotes', inYaml('"I type \\"\\u00e9\\t\\" in \\"Nte\\""'), '\\"Nte\\"'],
  ['YAML in single quotes', inYaml(`'I type "it''s" in "Nte"'`), '"Nte"'],
  ['a folded YAML step', inYaml('I type "a"\n        in "Nte"'), '"Nte"'],
  ['a YAML parameter', inYaml('click: { element: "Sve" }'), 'Sve'],
  [
    'a row of a CSV file',
    { ...inGherkin('I fill "Note" with "${data.a.0.x}"'), 'data/a.csv': 'x,y\n1,2,3\n4,5\n' },
    '1,2,3',
  ],
])('a problem with %s has its exact range', (_, files, written) => {
  const project = formProject(files);
  expect(project.check().map(({ at }) => textAt(project, at))).toEqual([written]);
});

test('a Plan knows where a step names its page, elements and role', () => {
  const project = formProject({
    'readthrough.config.yaml': 'roles:\n  admin: { signIn: [I reload the page] }\n',
    'pages/box.yaml': 'page: Box\nelements:\n  Box: { kind: panel, elements: { Lid: button } }\n',
    ...inGherkin('I open the "form" page', 'I click "lid" in "BOX"', 'I am signed in as "Admin"'),
  });
  const [open, click, signIn] = project.plans()[0].steps;
  const references = [open.args.page, ...click.args.element.segments, signIn.args.role];
  expect(references.map(({ at }) => textAt(project, at))).toEqual([
    '"form"',
    '"BOX"',
    '"lid"',
    '"Admin"',
  ]);
});
