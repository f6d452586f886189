import { defineAssertion } from '../catalog/define.js';
import type { Question } from '../catalog/questions.js';
import { refuseEmpty } from './support/assertion.js';
import { checkBaselineName } from './support/baselines.js';
import { compareLook, judgeLook } from './support/looks.js';
import { compareStructure, judgeStructure } from './support/structures.js';

const sameLook: Question = {
  alsoExpects: { percent: 'at most', ignored: 'exceptions' },
  defaults: ({ visual }) => ({
    percent: ((visual?.maxDiffPixelRatio ?? 0) * 100).toFixed(6),
    ignored: '',
  }),
};

export const visual = [
  defineAssertion({
    name: 'expectLook',
    phrase: [
      'the page should look like {name}',
      'the page should look like {name} ignoring {ignored:element}',
      'the page should look like {name} with a tolerance of {percent:number} percent',
    ],
    says: [
      'Expects the page to look like {name}, ignoring {ignored}',
      'Expects the page to look like {name}, with a tolerance of {percent} percent',
      'Expects the page to look like {name}',
    ],
    saysNot: [
      'Expects the page not to look like {name}, ignoring {ignored}',
      'Expects the page not to look like {name}, with a tolerance of {percent} percent',
      'Expects the page not to look like {name}',
    ],
    description:
      'Compares the whole page with a baseline image. Elements with `mask: true` are covered.',
    example: 'the page should look like "checkout"',
    traits: { baseline: 'picture', asks: sameLook },
    check: ({ name, percent = '0' }) => checkTolerance(percent) ?? checkBaselineName(name),
    timing: 'once',
    observe: compareLook,
    judge: judgeLook,
  }),
  defineAssertion({
    name: 'expectElementLook',
    phrase: [
      '{element} should look like {name}',
      '{element} should look like {name} ignoring {ignored:element}',
      '{element} should look like {name} with a tolerance of {percent:number} percent',
    ],
    says: [
      'Expects {element} to look like {name}, ignoring {ignored}',
      'Expects {element} to look like {name}, with a tolerance of {percent} percent',
      'Expects {element} to look like {name}',
    ],
    saysNot: [
      'Expects {element} not to look like {name}, ignoring {ignored}',
      'Expects {element} not to look like {name}, with a tolerance of {percent} percent',
      'Expects {element} not to look like {name}',
    ],
    example: '"Basket" should look like "full basket" ignoring "Delivery date"',
    traits: {
      baseline: 'picture',
      asks: sameLook,
    },
    check: ({ name, percent = '0' }) => checkTolerance(percent) ?? checkBaselineName(name),
    timing: 'once',
    observe: compareLook,
    judge: judgeLook,
  }),
  defineAssertion({
    name: 'expectStructure',
    phrase: [
      '{element} should have this structure',
      '{element} should have the structure {name}',
      'the page should have this structure',
      'the page should have the structure {name}',
    ],
    says: [
      'Expects {element} to have the structure {name}',
      'Expects {element} to have this structure',
      'Expects the page to have the structure {name}',
      'Expects the page to have this structure',
    ],
    saysNot: [
      'Expects {element} not to have the structure {name}',
      'Expects {element} not to have this structure',
      'Expects the page not to have the structure {name}',
      'Expects the page not to have this structure',
    ],
    description: 'Compares an ARIA snapshot with the doc string, or with a named baseline.',
    example: '"Menu" should have the structure "menu"',
    docString: 'optional',
    traits: {
      baseline: 'structure',
      asks: { expects: { name: 'structure', docString: 'structure' } },
    },
    check: ({ name }, { docString }) => checkBaselineName(name) ?? refuseEmpty(docString),
    intrusive: true,
    observe: compareStructure,
    judge: judgeStructure,
  }),
];

function checkTolerance(percent: string): string | undefined {
  return Number(percent) >= 0 && Number(percent) < 100
    ? undefined
    : 'A tolerance is at least 0 and less than 100 percent.';
}
