import Quill from 'quill';
import 'quill/dist/quill.snow.css';
import { main, tell } from './shop.js';

main.innerHTML = '<label>Notes</label><div></div>';
const quill = new Quill(main.lastChild, { theme: 'snow', placeholder: 'Anything else?' });
quill.on('text-change', () => tell('Notes', quill.getText().trim()));
