import 'tabulator-tables/dist/css/tabulator.css';
import 'tom-select/dist/css/tom-select.css';
import { TabulatorFull } from 'tabulator-tables';
import TomSelect from 'tom-select';
import { extras, gardens, teas, tell } from './shop.js';

const main = document.querySelector('main');
for (const [label, labels] of Object.entries({ Tea: teas, Extras: extras, Garden: gardens })) {
  const options = labels.map((text) => `<option>${text}</option>`).join('');
  const select = `<select id="${label}" ${label === 'Extras' ? 'multiple' : ''}><option value="">Any</option>${options}</select>`;
  main.insertAdjacentHTML(
    'beforeend',
    `<div><label for="${label}">${label}</label>${select}</div>`,
  );
  new TomSelect(`#${label}`, { onChange: (value) => tell(label, value) });
}

main.insertAdjacentHTML('beforeend', '<h2>Stock</h2><div id="stock"></div>');
new TabulatorFull('#stock', {
  height: 200,
  data: gardens.map((garden, index) => ({ garden, kilos: index % 100 })),
  columns: [
    { title: 'Garden', field: 'garden', frozen: true },
    { title: 'Kilos', field: 'kilos' },
  ],
});
