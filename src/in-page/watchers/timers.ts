// This watcher notes timers and animation frames, and tells a clock from a timer that will end.
import type { Ledger, Run, Work } from './ledger.js';

export function watchTimers(ledger: Ledger): void {
  type Callback = (...args: unknown[]) => unknown;
  type Sort = 'timeout' | 'interval' | 'frame' | 'idle';
  const { bounds, now } = ledger;
  const { toString } = Function.prototype;
  const frameTime = 16;
  /** A debounce sets its timer again for what is left of its wait, which may come to a little more. */
  const slack = 100;
  /** Two waits in a row may share a helper, such as `sleep`. A third is a loop. */
  const roundsOfLoop = 3;

  function nextRound(last: Run | undefined, callback: Callback, delay: number): Run {
    // A debounce goes on from the last key.
    const goesOn = last !== undefined && last.startedAt >= ledger.lastInputAt();
    const before = goesOn ? last : { rounds: 0, length: 0, startedAt: now() };
    const length = before.length + Math.max(delay, frameTime);
    return { rounds: before.rounds + 1, length, startedAt: before.startedAt, callback };
  }

  /** An input may set a clock back, such as a count of idle seconds. It is still the same clock. */
  const stoppedClocks = new Set<string>();
  ledger.onInput(() => stoppedClocks.clear());

  /** The callback of this timer is running now. */
  let firing: Work | undefined;
  /** A library that wraps the timer functions, as Zone.js and Sentry do, gives all callbacks one source. */
  let isWrapped = (): boolean => false;

  /** A page that opens under the resting pointer hears of that too, which is no use of it. */
  let hasBeenUsed = false;
  ledger.onInput(({ type }) => void (hasBeenUsed ||= type !== 'pointerover'));

  /** Before any input, a second's timer is a clock if it is an interval, or if its own callback sets it again. */
  function isClockOfPage(sort: Sort, delay: number, signature: string): boolean {
    if (delay !== bounds.timer) return false;
    if (sort === 'interval') return ledger.lastInputAt() < 0;
    const setsItself = firing?.signature === signature && !firing.isOfInput && !isWrapped();
    return setsItself && !hasBeenUsed;
  }

  function begin(sort: Sort, callback: Callback, delay: number, cause = ledger.cause()): Work {
    const isBackground = cause?.isBackground || delay > bounds.timer;
    // A page that animates for ever comes here with each frame, and only an interval is known again by its source.
    const source = isBackground && sort !== 'interval' ? '' : toString.call(callback).slice(0, 120);
    const signature = `${sort} ${delay} ${source}`;
    if (isBackground || stoppedClocks.has(signature))
      return ledger.begin({ kind: 'timer', cause, signature, isBackground: true });

    // Zone.js and Sentry give all callbacks one source, and a clock that corrects its drift varies its delay a little.
    const key = `${Math.round(Math.log2(Math.max(delay, 1)))} ${source}`;
    const last = cause?.runs.get(key);
    const run = nextRound(last, callback, delay);
    const isLoop = last?.callback === callback || run.rounds >= roundsOfLoop;
    // On a busy machine frames come seldom and timers late, so the first count by the clock and the others by their delays.
    const length = sort === 'frame' ? now() - run.startedAt : run.length;
    const bound = cause?.isOfInput && cause.kind === 'request' ? bounds.poll : bounds.timer;
    return ledger.begin({
      kind: sort === 'frame' && run.rounds >= roundsOfLoop ? 'animation' : 'timer',
      cause,
      label: `${Math.round(delay)}`,
      signature,
      isBackground: isClockOfPage(sort, delay, signature) || (isLoop && length > bound + slack),
      runs: new Map(cause?.runs).set(key, run),
    });
  }

  let currentLayer: object | undefined;

  /** A fake clock replaces these functions and `Date`, and drives itself with the old ones. They are then trapped afresh. */
  function trapAll(): void {
    const layer = (currentLayer = {});
    const ownDate = Date;
    const isFaked = Date.now !== realDateNow;
    const isCurrent = (): boolean => {
      if (currentLayer === layer && Date !== ownDate && setTimeout !== ownSetTimeout) trapAll();
      return currentLayer === layer;
    };

    function trapStart(name: string, sort: Sort, waiting: Map<unknown, Work>): void {
      ledger.trap(window, name, (call, args) => {
        const [callback, given, ...rest] = args as [Callback, unknown];
        if (!isCurrent() || typeof callback !== 'function') return call(args);
        const delay = sort === 'timeout' || sort === 'interval' ? Number(given) || 0 : 0;
        const beginRound = (cause?: Work): Work => {
          const round = begin(sort, callback, delay, cause);
          // A fake clock may be paused, and a hidden frame is not drawn.
          if (isFaked || sort === 'frame') round.expiresAt = now() + delay + bounds.task;
          return round;
        };
        let work = beginRound();
        const id = call([
          function (this: unknown, ...values: unknown[]) {
            const fired = work;
            ledger.end(fired);
            if (sort === 'interval') waiting.set(id, (work = beginRound(fired)));
            else waiting.delete(id);
            ledger.enter(fired);
            firing = fired;
            try {
              return Reflect.apply(callback, this, values);
            } finally {
              firing = undefined;
            }
          },
          given,
          ...rest,
        ]);
        waiting.set(id, work);
        return id;
      });
    }

    function trapStop(name: string, waiting: Map<unknown, Work>): void {
      ledger.trap(window, name, (call, args) => {
        const work = waiting.get(Number(args[0]));
        if (work) ledger.cancel(work);
        const isClock = work?.isBackground && work.signature.startsWith('interval');
        if (isClock && !ledger.cause()) stoppedClocks.add(work.signature);
        waiting.delete(Number(args[0]));
        return call(args);
      });
    }

    const timers = new Map<unknown, Work>();
    const frames = new Map<unknown, Work>();
    const idleCalls = new Map<unknown, Work>();
    trapStart('setTimeout', 'timeout', timers);
    trapStart('setInterval', 'interval', timers);
    trapStart('requestAnimationFrame', 'frame', frames);
    trapStart('requestIdleCallback', 'idle', idleCalls);
    trapStop('clearTimeout', timers);
    trapStop('clearInterval', timers);
    trapStop('cancelAnimationFrame', frames);
    trapStop('cancelIdleCallback', idleCalls);
    const ownSetTimeout = setTimeout;
    isWrapped = () => setTimeout !== ownSetTimeout;
  }

  // A fake clock leaves this way to wait alone.
  const scheduler = Reflect.get(window, 'Scheduler') as { prototype: object } | undefined;
  ledger.trap(scheduler?.prototype, 'postTask', (call, args) => {
    const [callback, options] = args as [Callback, { delay?: number } | undefined];
    if (typeof callback !== 'function') return call(args);
    const delay = Number(options?.delay) || 0;
    const work = begin('timeout', callback, delay);
    // The app may abort the task.
    work.expiresAt = now() + delay + bounds.task;
    const run = (): unknown => {
      ledger.end(work);
      ledger.enter(work);
      return callback();
    };
    return call([run, options]);
  });

  const realDateNow = /\[native code]/.test(toString.call(Date.now)) ? Date.now : undefined;
  trapAll();
}
