// The watchers run in the page's own world, before its scripts, where they can see what those start.
// page/activity/watch-script.ts sends each as source text, so a watcher must use nothing from outside itself.
import type { bounds, watcherEvents, WatcherTopics } from '../../shared/work.js';

export interface WatcherSettings {
  bounds: typeof bounds;
  events: typeof watcherEvents;
}

/** A trap stands around one of the browser's functions. `call` is the function itself. */
export type Trap<Self> = (
  call: (args: unknown[]) => unknown,
  args: unknown[],
  self: Self,
) => unknown;

export interface Tools extends WatcherSettings {
  /** This is the real time, also under a fake clock that is installed later. */
  now(): number;
  /** The function keeps its name, its length and its place. One that this browser lacks is left alone. */
  trap<Self>(owner: object | undefined, name: string, trap: Trap<Self>): void;
  /** `made` hears of each new instance of a global class, before the app does. */
  onConstruct<Instance>(name: string, made: (instance: Instance, args: unknown[]) => void): void;
  answer<Topic extends keyof WatcherTopics>(topic: Topic, answer: WatcherTopics[Topic]): void;
  pointAt(node: Node, detail?: string): void;
  signal(type: string): void;
  /** The listener hears of each click, key and the like, before the app does. */
  onInput(listener: (event: Event) => void): void;
}

/** The result is undefined in a document that is watched already. */
export function createTools(settings: WatcherSettings): Tools | undefined {
  const { events } = settings;
  const channel = performance;
  const { CustomEvent } = window;
  const { parse, stringify } = JSON;
  const send = channel.dispatchEvent.bind(channel);
  const answers = new Map<string, (argument: never) => unknown>();

  const isWatched = !send(new CustomEvent(events.question, { detail: '[]', cancelable: true }));
  if (isWatched) return undefined;
  channel.addEventListener(events.question, (event) => {
    event.preventDefault();
    const [topic, argument] = parse((event as CustomEvent<string>).detail) as [string, never];
    const value = answers.get(topic)?.(argument);
    if (value !== undefined) send(new CustomEvent(events.answer, { detail: stringify(value) }));
  });

  const inputs = 'pointerover pointerdown pointerup click keydown keyup input change drop';
  return {
    ...settings,
    now: channel.now.bind(channel),
    trap(owner, name, trap) {
      const property = owner && Object.getOwnPropertyDescriptor(owner, name);
      const slot = property?.get ? 'get' : 'value';
      if (!property?.configurable || typeof property[slot] !== 'function') return;
      property[slot] = new Proxy(property[slot] as () => unknown, {
        apply: (original, self: never, args: unknown[]) =>
          trap((given) => Reflect.apply(original, self, given) as unknown, args, self),
      });
      Object.defineProperty(owner, name, property);
    },
    onConstruct(name, made) {
      const original = Reflect.get(window, name) as (new () => object) | undefined;
      if (!original) return;
      const watched = new Proxy(original, {
        construct(target, args, newTarget) {
          const instance = Reflect.construct(target, args, newTarget) as object;
          made(instance as never, args);
          return instance;
        },
      });
      Reflect.set(window, name, watched);
      Reflect.set(original.prototype as object, 'constructor', watched);
    },
    answer: (topic, answer) => void answers.set(topic, answer),
    pointAt: (node, detail) =>
      void node.dispatchEvent(new CustomEvent(events.pointer, { detail, composed: true })),
    signal: (type) => void send(new CustomEvent(type)),
    onInput(listener) {
      for (const type of inputs.split(' '))
        addEventListener(type, listener, { capture: true, passive: true });
    },
  };
}
