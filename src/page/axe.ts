// This file runs axe-core over a page and its frames.
import { readFileSync } from 'node:fs';
import type { ElementHandle, Frame, Locator, Page } from '@playwright/test';
import type Axe from 'axe-core';
import { resolveLibrary } from '../base/library.js';
import { translate } from '../base/reasons.js';
import { Unanswerable, Unknown } from './unknown.js';

declare const axe: typeof Axe;

async function inject(frame: Frame): Promise<void> {
  if (await frame.evaluate(() => 'axe' in window)) return;
  const source = readFileSync(resolveLibrary('axe-core/axe.min.js'), 'utf8');
  await frame.evaluate(`${source}; 0`);
}

export async function axeRules(page: Page): Promise<string[]> {
  await inject(page.mainFrame());
  return page.evaluate(() => axe.getRules().map(({ ruleId }) => ruleId));
}

/** Axe's own messages between frames get lost in sandboxed ones, so each frame is audited from here. */
export async function violationsIn(root: Locator, options: Axe.RunOptions): Promise<Axe.Result[]> {
  const element = await root.elementHandle();
  const frame = await element?.ownerFrame();
  if (!element || !frame) throw new Unknown(translate`The page is on its way to another address.`);
  await inject(frame);
  const scope = await element.evaluateHandle((it): unknown =>
    it === document.documentElement ? document : it,
  );
  const partials = await partialResults(frame, scope, options);
  const finish = async ([all, settings]: readonly [Axe.PartialResults, Axe.RunOptions]): Promise<
    Axe.Result[]
  > => (await axe.finishRun(all, settings)).violations;
  return frame.evaluate(finish, [partials, options] as never);
}

/** `finishRun` takes the frame's own result, and then those of its frames, depth first. */
async function partialResults(
  frame: Frame,
  scope: unknown,
  options: Axe.RunOptions,
): Promise<Axe.PartialResults> {
  await inject(frame);
  await ensureTimers(frame);
  const { own, inner } = await frame.evaluate(
    async ({ scope, options }) => ({
      inner: axe.utils.getFrameContexts(scope as Axe.ElementContext, options),
      own: await axe.runPartial(scope as Axe.ElementContext, options),
    }),
    { scope, options },
  );

  const results: Axe.PartialResults = [own];
  for (const { frameSelector, frameContext } of inner) {
    const holder = await frame.evaluateHandle(
      (selector) => axe.utils.shadowSelect(selector),
      frameSelector,
    );
    const child = await loadedFrame(holder.asElement());
    results.push(...(child ? await partialResults(child, frameContext, options) : [null]));
  }
  return results;
}

/** A lazy frame loads when a person scrolls to it, so it is part of the page. */
async function loadedFrame(holder: ElementHandle | null): Promise<Frame | undefined> {
  const frame = await holder?.contentFrame();
  if (!holder || !frame) return undefined;
  if (frame.url() === '') {
    await holder.evaluate((element: HTMLIFrameElement) => void (element.loading = 'eager'));
    await frame
      .waitForURL((url) => url.href !== 'about:blank')
      .catch(() => {
        throw new Unanswerable(
          translate`A frame of the page does not load, so it cannot be audited.`,
        );
      });
  }
  return frame;
}

/** A frame that is sandboxed without scripts runs no timers, and axe waits for some. */
async function ensureTimers(frame: Frame): Promise<void> {
  if (!frame.parentFrame()) return;
  await frame.evaluate(() => {
    if (!matchMedia('(scripting: none)').matches) return;
    const runSoon = (task: () => void, delay = 0): number => {
      if (delay === 0) void Promise.resolve().then(task);
      return 0;
    };
    Object.assign(window, { setTimeout: runSoon });
  });
}
