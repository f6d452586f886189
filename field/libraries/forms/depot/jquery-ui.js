import $ from './jquery-global.js';
import 'jquery-ui/dist/jquery-ui.js';
import 'jquery-ui/dist/themes/base/jquery-ui.css';
import 'jstree';
import 'jstree/dist/themes/default/style.css';
import { main, mapShelves, markup, printouts, tell } from './data.js';

main.innerHTML = `
  <label>Pick-up <input id="day" readonly></label>
  <ul id="tools" aria-label="Tools" style="width: 8em"><li><div>Weigh</div></li>
    <li><div>Print</div><ul>${markup(printouts, (name) => `<li><div>${name}</div></li>`)}</ul></li></ul>
  <h2>Shelves</h2><div id="shelves"></div>`;

$('#day').datepicker({
  dateFormat: 'yy-mm-dd',
  showWeek: true,
  changeYear: true,
  onSelect: (day) => tell('Pick-up', day),
});
$('#tools').menu({ select: (_, { item }) => tell('Tools', item.text()) });
$('#shelves')
  .jstree({ core: { data: mapShelves((text, id, children) => ({ text, id, children })) } })
  .on('select_node.jstree', (_, { node }) => tell('Shelf', node.id));
