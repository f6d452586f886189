import 'bootstrap';
import 'bootstrap/dist/css/bootstrap.css';
import $ from 'jquery';
import select2 from 'select2';
import 'select2/dist/css/select2.css';
import {
  actions,
  addNativeSelect,
  chosenIn,
  main,
  markup,
  returns,
  selects,
  tabs,
  tell,
} from './shop.js';

main.innerHTML = `
  <div class="form-check"><input class="form-check-input" type="checkbox" id="Gift"><label for="Gift">Gift</label></div>
  <div class="dropdown"><button class="btn dropdown-toggle" data-bs-toggle="dropdown">More</button>
    <ul class="dropdown-menu">${markup(actions, (action) => `<li><a class="dropdown-item" href="#">${action}</a></li>`)}</ul></div>
  <div class="nav nav-tabs" role="tablist">${markup(tabs, (tab, index) => `<button class="nav-link ${index ? '' : 'active'}" data-bs-toggle="tab">${tab}</button>`)}</div>
  <button class="btn" data-bs-toggle="collapse" data-bs-target="#returns" aria-expanded="false">Returns</button>
  <p class="collapse" id="returns">${returns}</p>
  <button class="btn" data-bs-toggle="modal" data-bs-target=".modal">Empty</button>
  <div class="modal fade" tabindex="-1"><div class="modal-dialog"><div class="modal-content">
    <h5 class="modal-title">Empty the basket?</h5><button class="btn" data-bs-dismiss="modal">Yes</button></div></div></div>`;

$('#Gift').on('change', ({ target }) => tell('Gift', target.checked));
$('.dropdown-item').on('click', ({ target }) => tell('More', target.textContent));
$('.nav-link').on('click', ({ target }) => tell('Details', target.textContent));
$('.modal button').on('click', () => tell('Basket', 'empty'));

select2(window, $);
for (const select of selects.map(addNativeSelect))
  $(select)
    .select2({ width: 240, placeholder: 'Any' })
    .on('change', () => tell(select.id, chosenIn(select)));
