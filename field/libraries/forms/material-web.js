import '@material/web/all.js';
import { actions, main, markup, selects, tell } from './shop.js';

const single = selects.filter(([, , isMultiple]) => !isMultiple);
const option = (text) =>
  `<md-select-option value="${text}"><div slot="headline">${text}</div></md-select-option>`;

main.innerHTML = `
  ${markup(single, ([label, options]) => `<md-outlined-select id="${label}" label="${label}">${markup(options, option)}</md-outlined-select>`)}
  <label><md-checkbox id="Gift" aria-label="Gift"></md-checkbox> Gift</label>
  <label><md-switch id="Express" aria-label="Express"></md-switch> Express</label>
  <md-slider id="Strength" aria-label="Strength" max="9"></md-slider>
  <span style="position: relative"><md-filled-button id="more" onclick="nextElementSibling.show()">More</md-filled-button>
    <md-menu anchor="more">${markup(actions, (action) => `<md-menu-item><div slot="headline">${action}</div></md-menu-item>`)}</md-menu></span>
  <md-text-button onclick="nextElementSibling.show()">Empty</md-text-button>
  <md-dialog><div slot="headline">Empty the basket?</div><md-text-button slot="actions" onclick="parentNode.close()">Yes</md-text-button></md-dialog>`;

main.onchange = ({ target }) => tell(target.id, target.checked ?? target.selected ?? target.value);
main.querySelector('md-menu').onclick = ({ target }) => tell('More', target.textContent);
main.querySelector('md-dialog').addEventListener('closed', () => tell('Basket', 'empty'));
