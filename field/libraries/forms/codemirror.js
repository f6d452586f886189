import { basicSetup, EditorView } from 'codemirror';
import { main, tell } from './shop.js';

new EditorView({
  parent: main,
  extensions: [
    basicSetup,
    EditorView.contentAttributes.of({ 'aria-label': 'Notes' }),
    EditorView.updateListener.of(
      ({ docChanged, state }) => docChanged && tell('Notes', `${state.doc}`),
    ),
  ],
});
