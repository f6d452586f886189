import Pikaday from 'pikaday';
import 'pikaday/css/pikaday.css';
import { isoDay, main, tell } from './data.js';

main.innerHTML = '<label>Pick-up <input readonly></label>';
new Pikaday({
  field: main.querySelector('input'),
  onSelect: (day) => tell('Pick-up', isoDay(day)),
});
