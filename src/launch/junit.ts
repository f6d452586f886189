// This file corrects the JUnit and JSON reports that Playwright has written.
// It relies on Playwright putting each XML tag on a line of its own.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { replaceFile } from '../base/replace-files.js';

export interface JunitCase {
  tags: string[];
  /** Playwright reports only its own `expect` as a failure, and all else as an error. */
  failedAssertion: boolean;
  whySkipped?: string;
}

const token = /<!\[CDATA\[[^]*?\]\]>|<[^>]*>|[^<]+/g;

/** XML 1.0 has no way to write these, not even as references: https://www.w3.org/TR/xml/#charsets */
const notInXml = /(?![\t\n\r])\p{Cc}|\p{Cs}|[\ufffe\uffff]/gu;

export function wellFormed(xml: string): string {
  return xml.replace(notInXml, '\ufffd');
}

function escaped(text: string): string {
  return wellFormed(text).replace(/[<>&"\n]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function counted(tag: string, changes: Record<string, number>): string {
  return tag.replace(/ (\w+)="(\d+)"/g, (attribute, name: string, count: string) =>
    changes[name] ? ` ${name}="${Number(count) + changes[name]}"` : attribute,
  );
}

/** `cases` are in the report's order. */
export function withCases(xml: string, cases: JunitCase[]): string {
  const tokens = xml.match(token) ?? [];
  const starts = (index: number, tag: string): boolean => tokens[index]?.startsWith(tag) ?? false;
  if (tokens.filter((_, index) => starts(index, '<testcase ')).length !== cases.length) return xml;

  const waiting = [...cases];
  let current: JunitCase | undefined;
  let suite = 0;
  for (const [index, text] of tokens.entries()) {
    if (starts(index, '<testsuite ')) suite = index;
    if (starts(index, '<testcase ')) {
      current = waiting.shift();
      const tags = current?.tags
        .map((tag) => `\n<property name="tag" value="${escaped(tag)}"/>`)
        .join('');
      const ownProperties = index + 2;
      if (tags && starts(ownProperties, '<properties>')) tokens[ownProperties] += tags;
      else if (tags) tokens[index] += `\n<properties>${tags}\n</properties>`;
    }
    if (current?.whySkipped && starts(index, '<skipped'))
      tokens[index] =
        `<skipped message="${escaped(current.whySkipped)}"${text.slice('<skipped'.length)}`;
    if (!current?.failedAssertion) continue;
    if (text === '</error>') tokens[index] = '</failure>';
    if (!starts(index, '<error ')) continue;
    tokens[index] = text.replace('<error', '<failure');
    for (const total of [0, suite])
      tokens[total] = counted(tokens[total] ?? '', { errors: -1, failures: 1 });
  }
  return tokens.join('');
}

/** Faults of the run as a whole become a failed case, since JUnit has no other place for them. */
export function withFaults(xml: string, faults: string[]): string {
  if (faults.length === 0) return xml;
  const suite = [
    '<testsuite name="Readthrough" tests="1" failures="1" skipped="0" errors="0" time="0">',
    '<testcase name="The run is complete" classname="Readthrough" time="0">',
    `<failure message="${escaped(faults.join('\n'))}" type="FAILURE"/>`,
    '</testcase>',
    '</testsuite>',
  ].join('\n');
  return xml
    .replace(/^<testsuites [^>]*>/, (root) => counted(root, { tests: 1, failures: 1 }))
    .replace(/<\/testsuites>\s*$/, (end) => `${suite}\n${end}`);
}

export function jsonWithFaults(json: string, faults: string[]): string {
  if (faults.length === 0) return json;
  const report = JSON.parse(json) as { errors: { message?: string }[] };
  report.errors.push(...faults.map((message) => ({ message })));
  return JSON.stringify(report, null, 2);
}

export function amend(file: string, change: (content: string) => string): void {
  const content = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (content) replaceFile(file, change(content));
}

/** The command adds the faults that only it knows of, such as a missing shard. */
export function addFaults(reports: string, faults: string[]): void {
  amend(path.join(reports, 'junit.xml'), (xml) => withFaults(xml, faults));
  amend(path.join(reports, 'results.json'), (json) => jsonWithFaults(json, faults));
}
