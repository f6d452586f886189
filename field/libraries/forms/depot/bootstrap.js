import $ from './jquery-global.js';
import 'bootstrap-datepicker';
import 'bootstrap-datepicker/dist/css/bootstrap-datepicker3.css';
import 'bootstrap/dist/css/bootstrap.css';
import { details, hint, isoDay, isShort, main, markup, tell, tooShort } from './data.js';

main.innerHTML = `
  <div class="mb-3"><label for="postcode">Postcode *</label><input id="postcode" class="form-control" aria-describedby="hint">
    <div id="hint" class="form-text">${hint}</div><div class="invalid-feedback">${tooShort}</div></div>
  <div class="mb-3"><label for="town">Town</label><input id="town" class="form-control"></div>
  <div class="mb-3"><label for="day">Pick-up</label><input id="day" class="form-control" readonly></div>
  <div class="row">${markup(Object.entries(details), ([label, value]) => `<div class="col-3 fw-bold">${label}</div><div class="col-9">${value}</div>`)}</div>`;

$('#postcode').on('input', ({ target }) =>
  target.classList.toggle('is-invalid', isShort(target.value)),
);
$('#day')
  .datepicker({ autoclose: true })
  .on('changeDate', ({ date }) => tell('Pick-up', isoDay(date)));
