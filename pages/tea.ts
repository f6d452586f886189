import { defineKeyword, defineKind, definePage } from 'readthrough';

export const rating = defineKind({ name: 'rating', like: 'panel' });

export const rate = defineKeyword({
  phrase: 'I give {element} {count} star(s)',
  name: 'rate',
  says: 'Gives {element} {count} of 5 stars',
  kinds: ['rating'],
  run: (_, { element, count }) => element.getByRole('button', { name: `${count} of 5` }).click(),
});

export const tea = definePage({
  page: 'Tea',
  path: '/teas/{id}',
  ready: 'Picture',
  elements: {
    Picture: { kind: 'image', css: '.hero' },
    'Save picture': { kind: 'button', role: 'menuitem', later: true },
    Price: { kind: 'text', testId: 'price' },
    Delivery: { kind: 'text', testId: 'delivery' },
    'Brewing guide': 'link',
    Origin: 'button',
    'Origin note': { kind: 'text', role: 'tooltip', later: true },
    Storage: 'disclosure',
    'Storage advice': { kind: 'text', testId: 'storage' },
    Minutes: 'slider',
    'Start timer': 'button',
    Timer: { kind: 'text', testId: 'timer' },
    Rating: {
      kind: 'rating',
      css: 'tea-rating',
      elements: {
        Star: { kind: 'button', css: '.star' },
        Verdict: { kind: 'text', css: 'output' },
      },
    },
    Review: 'textarea',
    Photo: 'file',
    Publish: 'button',
  },
});
