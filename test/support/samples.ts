import { expect, test } from 'vitest';
import { serve } from './servers.js';

/**
 * Each sample is a scenario on a page of its own: `{ html, elements, steps }`. A step given as `[step, pattern]` is a
 * check that must fail with that message, or a last action that must. Every other step must pass.
 * A third item keeps such a check from getting a short time limit. A sample's `notes` are all that its steps may note,
 * and `failsLater` is a failure that comes after its last step.
 * `runner` is `inProcess` or `throughCli`.
 */
export async function testSamples(
  runner,
  samples,
  { routes = {}, headers = {}, files = {}, fallback } = {},
) {
  const entries = Object.entries(samples);
  const sendPage = (html) => (_, response) =>
    response
      .writeHead(200, { 'content-type': 'text/html; charset=utf-8', ...headers })
      .end(`<!doctype html>${html}`);
  const pages = entries.map(([, { html }], index) => [`/${index}`, sendPage(html)]);
  const { url } = await serve({ ...routes, ...Object.fromEntries(pages) }, fallback);

  const pageFile = ([, { elements = {}, ready }], index) =>
    JSON.stringify({ page: `Sample ${index}`, path: `/${index}`, elements, ready });
  const stepsOf = ({ before = [], steps }, index) => [
    ...before,
    `I open the "Sample ${index}" page`,
    ...steps,
  ];
  const stepsByTitle = entries.map(([title, sample], index) => [title, stepsOf(sample, index)]);
  const outcomeOf = runner({
    files: { ...files, 'pages/samples.yaml': entries.map(pageFile).join('\n---\n') },
    scenarios: Object.fromEntries(
      stepsByTitle.map(([title, steps]) => [title, steps.map(written)]),
    ),
    failing: Object.keys(samples).filter((title) => samples[title].steps.some(Array.isArray)),
    url,
  });

  test.concurrent.each(stepsByTitle)('%s', async (title, steps) => {
    const result = await outcomeOf(title);
    const outcomes = steps.map((step, index) => {
      const { status, error } = result.steps[index] ?? {};
      const [text, failure] = [step].flat();
      const isRight = failure ? status === 'failed' && failure.test(error) : status === 'passed';
      return isRight ? undefined : `${text}: ${status} ${error ?? (status ? '' : result.error)}`;
    });
    expect(outcomes.filter(Boolean)).toEqual([]);
    const { notes, failsLater } = samples[title];
    if (failsLater) expect(result.error).toMatch(failsLater);
    if (notes) expect(result.steps.flatMap((step) => step.notes ?? [])).toEqual(notes);
  });
}

function written(step) {
  if (typeof step === 'string') return step;
  const [text, , isAsWritten] = step;
  const isCheck = /\bshould\b/.test(text.split('\n')[0]);
  const limit = isAsWritten || text.includes(' within ') ? '' : ' within 400 ms';
  return isCheck ? text.replace(/$/m, `${limit} (soft)`) : text;
}

/** A check that holds, and its negation, which must not. */
export function holds(step) {
  const negation = step.includes('should not')
    ? step.replace('should not', 'should')
    : step.replace('should', 'should not');
  return [step, [negation, /./]];
}

/** A check that cannot be judged, which fails both ways for this reason. */
export function unknown(step, reason) {
  return [
    [step, reason],
    [step.replace('should', 'should not'), reason],
  ];
}
