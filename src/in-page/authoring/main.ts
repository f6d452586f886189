// The entry point of the code that names elements: a selector engine for `generate` and `try`, and the recorder.
import type { Vocabulary } from '../../shared/authoring-protocol.js';
import { startReading } from '../dom/memo.js';
import { isElement } from '../dom/tree.js';
import { Referrer } from './refer.js';
import { glance, survey } from './survey.js';

const questions = {
  glance,
  survey,
  /** About the element that the selector is run on. */
  refer: (vocabulary: Vocabulary, element: Element) => new Referrer(vocabulary).to({ element }),
};

export type Questions = typeof questions;

/** An answer travels as the text of an element that is in no page. */
function queryAll(root: Element | Document, body: string): Element[] {
  const { question, vocabulary } = JSON.parse(decodeURIComponent(body)) as {
    question: keyof Questions;
    vocabulary: Vocabulary;
  };
  startReading();
  const carrier = document.createElement('output');
  carrier.textContent = JSON.stringify(
    questions[question](vocabulary, isElement(root) ? root : root.documentElement),
  );
  return [carrier];
}

export const engine = {
  queryAll,
  query: (root: Element | Document, body: string): Element | undefined => queryAll(root, body)[0],
};

export { startRecording } from './recording/listen.js';
