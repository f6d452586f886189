import 'tabulator-tables/dist/css/tabulator.css';
import 'tom-select/dist/css/tom-select.css';
import { TabulatorFull } from 'tabulator-tables';
import TomSelect from 'tom-select';
import { addNativeSelect, main, selects, stock, tell } from './shop.js';

for (const select of selects.map(addNativeSelect))
  new TomSelect(select, { onChange: (value) => tell(select.id, value) });

main.insertAdjacentHTML('beforeend', '<h2>Stock</h2><div id="stock"></div>');
new TabulatorFull('#stock', {
  height: 200,
  data: stock,
  columns: [
    { title: 'Garden', field: 'garden', frozen: true },
    { title: 'Kilos', field: 'kilos' },
  ],
});
