// Everything is absent from a frame that shows an error, as it is from the wrong page.
import { translate } from '../base/reasons.js';
import type { DocumentFacts } from '../shared/facts.js';
import { wrongPage } from './arrivals.js';
import { ask } from './ask.js';
import { stageIntoFrame } from './route.js';
import type { Target } from './target.js';

/** This is a key for `scenario.state`. */
export const failedFrames = (): FailedFrames => new FailedFrames();

export class FailedFrames {
  /** A positive check has passed in the documents that started at these times. */
  private readonly confirmed = new Set<number>();

  async notePositiveCheck(target: Target): Promise<void> {
    const frame = namedFrameOf(target);
    // The check has passed, whatever has become of its frame since.
    const document = frame && (await documentIn(frame).catch(() => undefined));
    if (document) this.confirmed.add(document.startedAt);
  }

  /** This says why nothing is proved by what the target's frame lacks, and gives undefined if nothing is wrong with it. */
  async doubtAbout(target: Target): Promise<string | undefined> {
    const frame = namedFrameOf(target);
    const document = frame && (await documentIn(frame));
    if (!document || this.confirmed.has(document.startedAt)) return undefined;
    const { hasFailed, status = 0 } = document;
    if (hasFailed) return wrongPage(translate`${frame.name()} could not be loaded.`);
    const isError = status >= 500 || status === 404;
    return isError
      ? wrongPage(translate`${frame.name()} answered with status ${status}.`)
      : undefined;
  }
}

/** This gives the innermost frame on the target's path, which may be the target itself. */
function namedFrameOf(target: Target): Target | undefined {
  const path = target.segments.map((_, index) => target.upTo(index));
  return path.findLast((each) => each.is('frame'));
}

async function documentIn(frame: Target): Promise<DocumentFacts | undefined> {
  const { route } = await frame.look('nothing');
  return (await ask(frame.page, [...route, stageIntoFrame(0)], 'document')).value;
}
