import { Editor } from '@tiptap/core';
import StarterKit from '@tiptap/starter-kit';
import { main, tell } from './shop.js';

main.innerHTML = '<label>Notes</label><div></div>';
new Editor({
  element: main.lastChild,
  extensions: [StarterKit],
  onUpdate: ({ editor }) => tell('Notes', editor.getText()),
});
