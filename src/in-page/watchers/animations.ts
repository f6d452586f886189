// This watcher notes the animations and transitions that will soon end, since an app may go on only then.
import type { Ledger } from './ledger.js';

export function watchAnimations(ledger: Ledger): void {
  const { bounds, now } = ledger;
  const noted = new WeakSet<Animation>();
  const shadowRoots = new Set<WeakRef<ShadowRoot>>();

  function note(animation: Animation, cause = ledger.cause()): void {
    const effect = animation.effect as KeyframeEffect | null;
    if (noted.has(animation) || animation.playState !== 'running' || !effect) return;
    noted.add(animation);
    // One that follows the scrolling has no duration in milliseconds.
    const duration = Number(effect.getComputedTiming().endTime) / Math.abs(animation.playbackRate);
    if (!(duration <= bounds.timer)) return;

    const { animationName, transitionProperty } = animation as CSSAnimation & CSSTransition;
    const label = animationName ?? transitionProperty ?? animation.id;
    const work = ledger.begin({
      kind: 'animation',
      cause,
      label,
      signature: `${effect.target?.localName} ${label} ${duration}`,
      // The app may pause it.
      expiresAt: now() + duration + bounds.task,
    });
    ledger.adopt(animation, work);
    for (const type of ['finish', 'cancel'])
      animation.addEventListener(type, () => ledger.end(work), { once: true });
  }

  ledger.trap(Element.prototype, 'animate', (call, args) => {
    const animation = call(args) as Animation;
    note(animation);
    return animation;
  });

  // One that ends just before a report has yet to tell the app, and could no longer be found then.
  const noteStart = ({ target }: Event): void => {
    for (const animation of (target as Element).getAnimations?.() ?? []) note(animation);
  };
  const listenIn = (root: Window | ShadowRoot): void => {
    for (const type of ['animationstart', 'transitionrun'])
      root.addEventListener(type, noteStart, { capture: true, passive: true });
  };
  listenIn(window);

  // A shadow root keeps its animations and their events to itself.
  ledger.trap(Element.prototype, 'attachShadow', (call, args) => {
    const root = call(args) as ShadowRoot;
    listenIn(root);
    shadowRoots.add(new WeakRef(root));
    return root;
  });

  ledger.beforeReport(({ animations }) => {
    if (!animations) return;
    const roots = [...shadowRoots].flatMap((reference) => reference.deref() ?? []);
    for (const root of [document, ...roots])
      for (const animation of root.getAnimations()) note(animation);
  });
}
