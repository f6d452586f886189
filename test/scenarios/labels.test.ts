// One suite, on an app that shows other words.
import { holds, testSamples } from '../support/samples.js';
import { inProcess } from './in-process.js';

const labels = `
  Save: Speichern
  State: Status
  Open: Offen
  Closed: Geschlossen
  Note: Notiz
  Saved: Gespeichert
  Parcels: Pakete
  Town: Ort
  Tools: Werkzeuge
  Print: Drucken
  Labels: Etiketten
  Remove \${for}: \${for} entfernen
  Tea: Tee
  Cancel: Abbrechen
  Login: Mitgliedsname
  Login button: Anmelden
`;
const output = `<output></output><script>
  const say = (text) => (document.querySelector('output').textContent = text);
</script>`;

await testSamples(
  inProcess,
  {
    'names, options and expected texts, but not what is typed': {
      html: `<label>Notiz <input></label><label>Status <select><option>Geschlossen<option>Offen</select></label>
        <button onclick="say('Gespeichert')">Speichern</button>${output}`,
      elements: { Note: 'textbox', State: 'select', Keep: { kind: 'button', name: 'Save' } },
      steps: [
        'I fill "Note" with "Open"',
        ...holds('"Note" should have value "Open"'),
        'I select "Open" in "State"',
        ...holds('"State" should have "Open" selected'),
        'I set "State" to "Closed"',
        ...holds('"State" should have value "Closed"'),
        '"State" should have these options\n| Closed |\n| Open |',
        'I click "Keep"',
        ...holds('I should see "Saved"'),
        ['I should see "Saved now"', /Expected: .*"Saved now"/],
      ],
    },
    'columns, rows and cells': {
      html: '<table aria-label=Pakete><tr><th>Ort<th>Status<tr><td>Bath<td>Offen<tr><td>York<td>Geschlossen</table>',
      elements: { Parcels: { kind: 'table', key: 'Town' } },
      steps: [
        ...holds('the "State" cell in the "Bath" row of "Parcels" should have text "Open"'),
        ...holds('the row containing "Closed" of "Parcels" should be visible'),
        '"Parcels" should have these rows\n| Town | State |\n| Bath | Open |\n| York | Closed |',
        '"Parcels" should be sorted by "Town"',
        '"Parcels" should have the column "State"',
      ],
    },
    'a name with a value in it, and a path': {
      html: `<button onclick="say('Weg')">Tee entfernen</button>
        <ul role=tree aria-label=Werkzeuge><li role=treeitem aria-expanded=true><span>Drucken</span>
        <ul role=group><li role=treeitem aria-selected=true>Etiketten</ul></ul>${output}`,
      elements: { Remove: { kind: 'button', name: 'Remove ${for}' }, Tools: 'tree' },
      steps: [
        'I click "Remove" for "Tea"',
        'I should see "Weg"',
        ...holds('"Tools" should have "Print > Labels" selected'),
      ],
    },
    'one word that is two in the app': {
      html: '<label>Mitgliedsname <input></label><button>Anmelden</button>',
      elements: { Login: 'textbox', Enter: { kind: 'button', name: 'Login' } },
      steps: ['"Login" should be visible', '"Enter" should be visible'],
    },
    'a failure gives both wordings': {
      html: '<p>Offen</p>',
      elements: { Cancel: 'button', Help: 'link' },
      steps: [
        [
          '"Cancel" should be visible',
          /^"Cancel" was not found[^]*"Cancel" in data\/de.yaml is "Abbrechen"/,
        ],
        ['I should see "Closed"', /"Geschlossen"[^]*label for "Closed"/],
        ['"Help" should be visible', /"Help" has no label in data\/de.yaml/],
      ],
    },
  },
  { files: { 'readthrough.config.yaml': 'labels: de.yaml', 'data/de.yaml': labels } },
);
