// This is the entry point of the code that names elements: a selector engine for `generate` and `try`, and the recorder.
import type {
  AuthoringAnswers,
  AuthoringQuestion,
  Vocabulary,
} from '../../shared/authoring-protocol.js';
import type { LostElement } from '../../shared/lookalikes.js';
import { startReading } from '../dom/memo.js';
import { isElement } from '../dom/tree.js';
import { lookalikesOf } from './lookalikes/lookalikes.js';
import { columnSamplesOf, rowLocatorsOf } from './lookalikes/rows.js';
import { Referrer } from './refer.js';
import { screenFacts } from './screen-facts.js';
import { glance, hoverSpots, survey } from './survey.js';

type Answerer<Name extends AuthoringQuestion> = (
  vocabulary: Vocabulary,
  element: Element,
  lost: LostElement | undefined,
) => AuthoringAnswers[Name];

const answerers: { [Name in AuthoringQuestion]: Answerer<Name> } = {
  glance,
  survey,
  screen: screenFacts,
  refer: (vocabulary, element) => new Referrer(vocabulary).to({ element }),
  lookalikes: (vocabulary, scope, lost) => (lost ? lookalikesOf(lost, scope, vocabulary) : []),
  columns: (_, table) => columnSamplesOf(table),
  rowLocators: (_, list) => rowLocatorsOf(list),
};

/** An answer travels as the text of an element that is in no page. Only the spots to hover over are real elements. */
function queryAll(root: Element | Document, body: string): Element[] {
  const { question, vocabulary, lost } = JSON.parse(decodeURIComponent(body)) as {
    question: AuthoringQuestion | 'hoverSpots';
    vocabulary: Vocabulary;
    lost?: LostElement;
  };
  startReading();
  if (question === 'hoverSpots') return hoverSpots(vocabulary);
  const carrier = document.createElement('output');
  carrier.textContent = JSON.stringify(
    answerers[question](vocabulary, isElement(root) ? root : root.documentElement, lost),
  );
  return [carrier];
}

export const engine = {
  queryAll,
  query: (root: Element | Document, body: string): Element | undefined => queryAll(root, body)[0],
};

export { startRecording } from './recording/listen.js';
