// What the forms offer, and how each tells what its library has handed to the app.
export const teas = ['Assam', 'Assam Gold', 'Earl Grey, decaf', 'Sencha'];
export const extras = ['Honey', 'Lemon', 'Milk'];
export const gardens = Array.from({ length: 100 }, (_, index) => `Garden ${index + 1}`);
export const sizes = ['Cup', 'Pot'];
export const tabs = ['Origin', 'Brewing'];
export const actions = ['Share', 'Print'];
export const stock = gardens.map((garden, index) => ({ id: index, garden, kilos: index % 80 }));
export const returns = 'Send it back within a month.';

/** Each entry is a select's label, its options, and whether it takes several. */
export const selects = [
  ['Tea', teas, false],
  ['Extras', extras, true],
  ['Garden', gardens, false],
];

export const main = document.querySelector('main');

export function tell(name, value) {
  document.querySelector('footer').textContent = `${name} is now ${[value].flat().join(' and ')}.`;
}

export const asOptions = (labels) => labels.map((label) => ({ label, value: label }));
export const markup = (items, markupOf) => items.map(markupOf).join('');

/** This adds a labelled native select, for a library to take over. */
export function addNativeSelect([label, options, isMultiple]) {
  const prompt = isMultiple ? '' : '<option value="">Any</option>';
  const select = `<select id="${label}" ${isMultiple ? 'multiple' : ''}>${prompt}${markup(options, (text) => `<option>${text}</option>`)}</select>`;
  main.insertAdjacentHTML(
    'beforeend',
    `<div><label for="${label}">${label}</label>${select}</div>`,
  );
  return document.getElementById(label);
}

export const chosenIn = (select) => [...select.selectedOptions].map(({ value }) => value);
