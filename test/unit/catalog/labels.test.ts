import { expect, test } from 'vitest';
import { chooseEnvironment } from '../../../src/catalog/environment.js';
import { chooseLabels } from '../../../src/catalog/labels.js';
import { feature } from '../../support/writing.js';
import { formProject } from '../support/memory-project.js';

function projectWith(files, config = 'labels: de.yaml') {
  const scenario = feature({ A: 'I click "Save"' });
  return formProject({
    'readthrough.config.yaml': config,
    'features/a.feature': scenario,
    ...files,
  });
}

test("a project's labels win over an environment's, and those over the config's", () => {
  const { catalog } = projectWith(
    {
      'data/de.yaml': 'Save: Speichern',
      'data/fr.json': '{"Save": "Garder"}',
      'data/ja.yml': 'Save: 保存',
    },
    `
      labels: de.yaml
      environments: { paris: { labels: data/fr.json } }
      projects: [{ name: tokyo, labels: ja.yml }, { name: plain }]
    `,
  ).open();
  const labelFor = (env, project) =>
    chooseLabels(catalog, chooseEnvironment(catalog.texts, catalog.config, env), project).labelFor(
      'Save',
    );

  expect(labelFor(undefined, 'plain')).toBe('Speichern');
  expect(labelFor('paris', 'plain')).toBe('Garder');
  expect(labelFor('paris', 'tokyo')).toBe('保存');
});

test('a label stays text as it is written, and its key must match whole', () => {
  const { catalog } = projectWith({
    'data/de.yaml': 'No: Nein\n1.10: 1,10\nYes: true\nNone: "null"',
  }).open();
  const labels = catalog.labels.get('de.yaml');
  expect(['No', '1.10', 'Yes', 'None', 'no', 'No more'].map((own) => labels.labelFor(own))).toEqual(
    ['Nein', '1,10', 'true', 'null', 'Nein', undefined],
  );
});

test.each([
  [{}, 'readthrough.config.yaml', 1, /no file "de.yaml" in data/],
  [{ 'data/de.yaml': 'Remove ${for}: ${fro} weg' }, 'data/de.yaml', 1, /needs \$\{for\} too/],
  [{ 'data/de.yaml': '' }, 'data/de.yaml', 1, /Labels are a map/],
  [{ 'data/de.yaml': 'Save: null' }, 'data/de.yaml', 1, /"Save" needs the text/],
  [{ 'data/de.yaml': '- Save' }, 'data/de.yaml', 1, /Labels are a map/],
  [{ 'data/de.yaml': 'Open: Offen\nSave:' }, 'data/de.yaml', 2, /"Save" needs the text/],
  [{ 'data/de.yaml': 'Form:\n  Save: Speichern' }, 'data/de.yaml', 1, /"Form" needs the text/],
  [{ 'data/de.yaml': 'Save: A\nSave: B' }, 'data/de.yaml', 2, /./],
])('a mistake in %j is reported at its line', (files, file, line, message) => {
  expect(projectWith(files).problems()).toMatchObject([
    { severity: 'error', file, line, message: expect.stringMatching(message) },
  ]);
});

test('diff reports a changed label', () => {
  const project = projectWith({ 'data/de.yaml': 'Save: Speichern' }).commit();
  project.write({ 'data/de.yaml': 'Save: Löschen' });
  expect(JSON.stringify(project.changes())).toContain('The labels file data/de.yaml has changed.');
});
