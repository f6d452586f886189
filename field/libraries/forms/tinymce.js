import tinymce from 'tinymce';
import 'tinymce/icons/default/index.js';
import 'tinymce/models/dom/index.js';
import 'tinymce/skins/ui/oxide/skin.css';
import 'tinymce/themes/silver/index.js';
import { main, tell } from './shop.js';

main.innerHTML = '<label for="notes">Notes</label><textarea id="notes" hidden></textarea>';
tinymce.init({
  selector: '#notes',
  license_key: 'gpl',
  skin: false,
  content_css: false,
  setup: (editor) => editor.on('input', () => tell('Notes', editor.getContent({ format: 'text' }))),
});
