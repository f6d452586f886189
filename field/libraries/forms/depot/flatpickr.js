import Tagify from '@yaireo/tagify';
import '@yaireo/tagify/dist/tagify.css';
import { Dropzone } from 'dropzone';
import 'dropzone/dist/dropzone.css';
import flatpickr from 'flatpickr';
import 'flatpickr/dist/flatpickr.css';
import noUiSlider from 'nouislider';
import 'nouislider/dist/nouislider.css';
import { isoDay, main, tell } from './data.js';

main.innerHTML = `
  <p><label for="day">Pick-up</label> <input id="day"></p>
  <p>Price</p><div id="price"></div>
  <p><label for="tags">Tags</label> <input id="tags"></p>
  <div id="labels" class="dropzone"></div>`;
const byId = (id) => document.getElementById(id);

flatpickr(byId('day'), { dateFormat: 'j F Y', onChange: ([day]) => tell('Pick-up', isoDay(day)) });
noUiSlider
  .create(byId('price'), { start: [1, 8], step: 1, range: { min: 0, max: 9 } })
  .on('slide', (range) => tell('Price', range.map(Number)));
const tags = new Tagify(byId('tags'));
tags.on('change', () =>
  tell(
    'Tags',
    tags.value.map(({ value }) => value),
  ),
);
Dropzone.autoDiscover = false;
new Dropzone(byId('labels'), {
  url: '/',
  autoProcessQueue: false,
  clickable: false,
  dictDefaultMessage: 'Drop labels here',
}).on('addedfile', ({ name }) => tell('Label', name));
