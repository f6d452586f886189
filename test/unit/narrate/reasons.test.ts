import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { parse } from 'yaml';

/** The English form of each translate`…` in the source. */
function reasonsIn(file) {
  const text = readFileSync(file, 'utf8');
  const found = [];
  const visit = (node) => {
    if (ts.isTaggedTemplateExpression(node) && node.tag.text === 'translate') {
      const { head, templateSpans = [], text: whole } = node.template;
      found.push(
        whole ??
          head.text +
            templateSpans.map(({ literal }, index) => `{${index}}${literal.text}`).join(''),
      );
    }
    // A function that is sent to the page has no translations there.
    if (ts.isCallExpression(node) && /^(?:evaluate|addInitScript)/.test(node.expression.name?.text))
      expect(text.slice(node.arguments.pos, node.end), file).not.toContain('translate`');
    ts.forEachChild(node, visit);
  };
  if (text.includes('translate`')) visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
  return found;
}

const sources = readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.ts'));
const reasons = [...new Set(sources.flatMap((name) => reasonsIn(`src/${name}`)))].sort();
const slotsOf = (text) => text.match(/\{\d\}/g)?.sort();

test.each(['de', 'ja'])('%s has every reason, with all its values', (code) => {
  const translated = parse(readFileSync(`locales/${code}.yaml`, 'utf8')).reasons;
  expect(Object.keys(translated).sort()).toEqual(reasons);
  expect(reasons.map((reason) => slotsOf(translated[reason]))).toEqual(reasons.map(slotsOf));
});
