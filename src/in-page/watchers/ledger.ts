// The ledger holds the page's open work, and knows which work has started which.
//
// A browser does not say why a piece of code runs. So a watcher `enter`s its work just before the app's callback, and
// what begins during that callback and its promises belongs to that work's chain. What begins at any other time starts a
// chain of its own, and is waited for: only work that is known to come from a clock or a poll is background.
import type { WorkItem, WorkKind, WorkQuestion } from '../../shared/work.js';
import type { Tools } from './tools.js';

/** A run is the rounds of one timer or request within one chain. */
export interface Run {
  rounds: number;
  startedAt: number;
  /** The delays of a timer's rounds add up to this. */
  length: number;
  callback?: unknown;
}

export interface Work extends Omit<WorkItem, 'age'> {
  startedAt: number;
  /** From this time on the work counts as ended. */
  expiresAt?: number;
  /** The runs of the chain up to here are keyed by their signatures. */
  runs: ReadonlyMap<string, Run>;
}

export interface Beginning extends Partial<Omit<Work, 'id' | 'chain' | 'startedAt'>> {
  kind: WorkKind;
  cause: Work | undefined;
}

export interface Ledger extends Tools {
  /** This is the work on whose behalf code is running now, if that is known. */
  cause(): Work | undefined;
  lastInputAt(): number;
  begin(beginning: Beginning): Work;
  /** This ends work with no consequence, as when a timer is cleared. */
  cancel(work: Work): void;
  /** This ends work whose outcome the app is about to hear of. */
  end(work: Work): void;
  enter(work: Work): void;
  /** The listeners of this target's events run on behalf of the work. */
  adopt(target: EventTarget, work: Work): void;
  beforeReport(listener: (question: WorkQuestion) => void): void;
}

export function createLedger(tools: Tools): Ledger {
  /** An `await` in a helper in a helper still continues within this many turns of the promise queue. */
  const promiseTurns = 24;
  const { now, bounds } = tools;
  const nextFrame = requestAnimationFrame.bind(window);
  const nextTurn = queueMicrotask.bind(window);
  const currentEvent = Object.getOwnPropertyDescriptor(window, 'event')?.get?.bind(window);
  const documentId = Math.random();

  const open = new Set<Work>();
  const adopted = new WeakMap<EventTarget, Work>();
  const reportListeners: ((question: WorkQuestion) => void)[] = [];
  let lastId = 0;
  let latest: Work | undefined;
  let entered: Work | undefined;
  let turnsLeft = 0;
  let input: Work | undefined;

  const isOpen = (work: Work): boolean => open.has(work) && now() < (work.expiresAt ?? Infinity);

  function cause(): Work | undefined {
    const target = (currentEvent?.() as Event | undefined)?.target;
    return entered ?? (target ? adopted.get(target) : undefined);
  }

  function begin({ cause: parent, ...fields }: Beginning): Work {
    const work: Work = {
      id: ++lastId,
      chain: parent?.chain ?? lastId,
      label: '',
      signature: fields.label ?? '',
      startedAt: now(),
      isOfInput: parent?.isOfInput ?? (input !== undefined && open.has(input)),
      isBackground: parent?.isBackground ?? false,
      runs: parent?.runs ?? new Map(),
      ...fields,
    };
    if (!work.isBackground) latest = work;
    // Node sees the requests of a poll too, and must be told what they are.
    if (!work.isBackground || work.kind === 'request') open.add(work);
    return work;
  }

  /** Observers and events such as `scroll` come with the next frame, and have come by the one after. */
  function awaitDrawing(beginning: Omit<Beginning, 'kind'>): Work {
    const drawing = begin({ ...beginning, kind: 'drawing', expiresAt: now() + bounds.task });
    const endDrawing = (): void => {
      open.delete(drawing);
      if (latest === drawing) tools.signal(tools.events.calm);
    };
    nextFrame(() => nextFrame(endDrawing));
    return drawing;
  }

  function end(work: Work): void {
    if (open.has(work) && !work.isBackground) awaitDrawing({ cause: work });
    open.delete(work);
  }

  function countTurn(): void {
    if (--turnsLeft > 0) nextTurn(countTurn);
    else entered = undefined;
  }

  function enter(work: Work): void {
    if (turnsLeft === 0) nextTurn(countTurn);
    turnsLeft = promiseTurns;
    entered = work;
  }

  tools.onInput(({ isTrusted, type }) => {
    // Playwright sets a select or a date with events of its own, but an app's clock may send such events too.
    if (isTrusted || (!cause() && /^(?:input|change)$/.test(type)))
      input = awaitDrawing({ cause: undefined, isOfInput: true });
  });

  tools.answer('work', (question) => {
    for (const listener of reportListeners) listener(question);
    const items: WorkItem[] = [];
    for (const work of open) {
      const { id, chain, kind, label, signature, isOfInput, isBackground } = work;
      const age = now() - work.startedAt;
      if (!isOpen(work)) open.delete(work);
      else items.push({ id, chain, kind, label, signature, age, isOfInput, isBackground });
    }
    return { document: documentId, lastId, items };
  });

  return {
    ...tools,
    cause,
    lastInputAt: () => input?.startedAt ?? -Infinity,
    begin,
    cancel: (work) => void open.delete(work),
    end,
    enter,
    adopt: (target, work) => void adopted.set(target, work),
    beforeReport: (listener) => void reportListeners.push(listener),
  };
}
