import { builtInKeyword } from '../src/catalog/keywords.js';
import { builtInKeywords } from '../src/keywords/index.js';
import { CucumberExpression, ParameterTypeRegistry } from '@cucumber/cucumber-expressions';
import { furtherExpressions, largeSuite } from './large-suite.js';

/** Every built-in phrase, negations too, as a Cucumber expression. */
const allExpressions = [
  ...new Set(
    builtInKeywords
      .map(builtInKeyword)
      .flatMap(({ phrases, parameters }) =>
        phrases.map(({ text }) =>
          text.replace(/\{(\w+)[^}]*\}/g, (_, name: string) =>
            parameters.get(name)?.type === 'number' ? '{float}' : '{string}',
          ),
        ),
      ),
  ),
  ...furtherExpressions,
];

const stepTexts = Object.values(largeSuite(10)).flatMap(
  (file) => file.match(/(?<=Given |And ).*/g) ?? [],
);
const isNeeded = (expression: string): boolean => {
  const pattern = new CucumberExpression(expression, new ParameterTypeRegistry());
  return stepTexts.some((text) => pattern.match(text));
};

/** A hundred, as in a real suite: those that the generated one needs, and others. */
export const expressions = [
  ...allExpressions.filter(isNeeded),
  ...allExpressions.filter((each) => !isNeeded(each)),
].slice(0, 100);

function definitions(first: string[]): string {
  const parametersOf = (expression: string): string[] =>
    expression
      .split('{')
      .slice(1)
      .map((_, index) => `a${index}`);
  return expressions
    .map(
      (expression) =>
        `Given(${JSON.stringify(expression)}, function (${[...first, ...parametersOf(expression)]}) {});\n`,
    )
    .join('');
}

export const peerFiles = {
  'glue/cucumber.cjs': `const { Given } = require('@cucumber/cucumber');\n${definitions([])}`,
  'glue/bdd.cjs': `const { Given } = require('playwright-bdd').createBdd();\n${definitions(['{ page }'])}`,
  'bdd.config.cjs': `module.exports = { testDir: require('playwright-bdd').defineBddConfig({ features: 'features/*.feature', steps: 'glue/bdd.cjs' }) };\n`,
  'parse.cjs': `const fs = require('fs');
const files = fs.readdirSync('features');
for (const file of files) require('yaml').parse(fs.readFileSync('features/' + file, 'utf8'));
console.log(files.length, 'files');\n`,
};
