import ace from 'ace-builds';
import Choices from 'choices.js';
import 'choices.js/public/assets/styles/choices.css';
import flatpickr from 'flatpickr';
import 'flatpickr/dist/flatpickr.css';
import { addNativeSelect, chosenIn, main, selects, tell } from './shop.js';

main.innerHTML =
  '<label>Delivery <input id="day"></label><p>Notes</p><div id="notes" style="height: 80px"></div>';
flatpickr('#day', { allowInput: true });
document.getElementById('day').oninput = ({ target }) => tell('Delivery', target.value);
const editor = ace.edit('notes');
editor.on('change', () => tell('Notes', editor.getValue()));

for (const select of selects.map(addNativeSelect)) {
  new Choices(select, { shouldSort: false });
  select.onchange = () => tell(select.id, chosenIn(select));
}
