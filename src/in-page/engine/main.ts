// This is the entry point of the code that runs in the page, which is a selector engine for Playwright.
//
// Playwright runs an engine in a world of its own, where a page's scripts, its Content-Security-Policy
// and a fake clock cannot reach. It calls the parts of one selector in order and without a pause, so
// each part can leave what it found here for the next. page/route.ts builds those selectors.
import { isErrorPage } from '../../shared/addresses.js';
import {
  aroundFields,
  visibleFrame,
  type Answer,
  type Command,
  type ReadCommand,
  type Signal,
} from '../../shared/protocol.js';
import { startReading } from '../dom/memo.js';
import { isElement } from '../dom/tree.js';
import { isFrameVisible } from '../visibility/visibility.js';
import { scopesOfFields } from './field-scopes.js';
import { callReader } from './readers.js';
import { carryOut, reportOn, type Offered, type StageResult } from './stages.js';

let offered: Offered = { exact: [], allowed: [] };
let results: StageResult[] = [];
let answers: Answer<unknown>[] = [];

function queryAll(root: Element | Document, body: string): Element[] {
  if (body === visibleFrame) {
    startReading();
    return isElement(root) && isFrameVisible(root) ? [root] : [];
  }
  if (body.startsWith(aroundFields)) return scopesOfFields(root, body.slice(aroundFields.length));
  if (!body.startsWith('{')) {
    takeSignal(body as Signal, root);
    return [];
  }
  const command = JSON.parse(body) as Command;
  const given = offered;
  offered = { exact: [], allowed: [] };

  const top = isElement(root) ? root : root.documentElement;
  if ('reader' in command) return read(command);
  const found = top ? carryOut(command.stage, results, given, top) : { elements: [] };
  results.push(found);
  return found.elements;
}

function takeSignal(signal: Signal, match: Element | Document): void {
  if (signal === 'begin') {
    startReading();
    results = [];
    offered = { exact: [], allowed: [] };
  } else if (signal !== 'ignore' && isElement(match)) {
    offered[signal].push(match);
  }
}

function read({ reader, argument, position = 0, isFollowed }: ReadCommand): Element[] {
  answers = [...answers.slice(0, position), answer(reader, argument)];
  return isFollowed ? [] : [carrierOf(answers)];
}

function answer(name: string, argument: unknown): Answer<unknown> {
  const stages = results.map(reportOn);
  const isEmpty = !document.body?.hasChildNodes();
  const isBlank = (location.href === 'about:blank' && isEmpty) || isErrorPage(document.documentURI);
  return { stages, isBlank, value: callReader(name, results, argument) };
}

/** An engine can only return elements, so the answers travel as the text of one that is in no page. */
function carrierOf(answered: Answer<unknown>[]): Element {
  const carrier = document.createElementNS('http://www.w3.org/1999/xhtml', 'output');
  carrier.textContent = JSON.stringify(answered);
  return carrier;
}

export const engine = {
  queryAll,
  query: (root: Element | Document, body: string): Element | undefined => queryAll(root, body)[0],
};
