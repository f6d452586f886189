// A canvas and a closed shadow root cannot be read afterwards, so the words that go into them are noted as they do.
import { unreadableWordsEvents } from '../shared/protocol.js';

/** This runs in the page before its scripts, so it must use nothing from outside itself. */
function noteWords({ question, answer }: typeof unreadableWordsEvents): void {
  type Canvas = HTMLCanvasElement | OffscreenCanvas;
  type Pen = CanvasRenderingContext2D;
  const maxTexts = 5_000;
  const drawn = new WeakMap<object, Map<string, { text: string; at: DOMPoint }>>();

  const answerWith = (element: EventTarget, words: () => string[]): void =>
    element.addEventListener(question, () =>
      element.dispatchEvent(new CustomEvent(answer, { detail: JSON.stringify(words()) })),
    );

  const note = (pen: Pen, text: string, x: number, y: number): void => {
    const texts = drawn.get(pen.canvas) ?? new Map<string, { text: string; at: DOMPoint }>();
    if (!drawn.has(pen.canvas))
      answerWith(pen.canvas, () => [...texts.values()].map((each) => each.text));
    drawn.set(pen.canvas, texts);
    const at = pen.getTransform().transformPoint({ x, y });
    if (texts.size < maxTexts) texts.set(`${text} ${at.x} ${at.y}`, { text, at });
  };

  const erase = (pen: Pen, x: number, y: number, width: number, height: number): void => {
    const texts = drawn.get(pen.canvas);
    if (!texts?.size) return;
    const toPen = pen.getTransform().inverse();
    for (const [key, { at }] of texts) {
      const point = toPen.transformPoint(at);
      if (point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height)
        texts.delete(key);
    }
  };

  /** The app's own call comes first, and its result is kept. */
  const follow = <Self, Args extends unknown[]>(
    owner: object,
    name: string,
    then: (self: Self, args: Args, result: unknown) => void,
  ): void => {
    const property = Object.getOwnPropertyDescriptor(owner, name);
    const slot = property?.set ? 'set' : 'value';
    if (!property) return;
    property[slot] = new Proxy(property[slot] as () => unknown, {
      apply(original, self: Self, args: Args) {
        const result: unknown = Reflect.apply(original, self, args);
        then(self, args, result);
        return result;
      },
    });
    Object.defineProperty(owner, name, property);
  };

  type Rectangle = [number, number, number, number];
  for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
    for (const name of ['fillText', 'strokeText'])
      follow(prototype, name, (pen: Pen, [text, x, y]: [unknown, number, number]) =>
        note(pen, String(text), x, y),
      );
    follow(prototype, 'clearRect', (pen: Pen, box: Rectangle) => erase(pen, ...box));
    follow(prototype, 'fillRect', (pen: Pen, box: Rectangle) => {
      const isOpaque = pen.globalAlpha === 1 && String(pen.fillStyle).startsWith('#');
      const coversMost =
        box[2] * box[3] * pen.getTransform().a ** 2 > (pen.canvas.width * pen.canvas.height) / 2;
      if (isOpaque && coversMost) erase(pen, ...box);
    });
    follow(prototype, 'reset', (pen: Pen) => drawn.get(pen.canvas)?.clear());
    follow(prototype, 'drawImage', (pen: Pen, [source, x, y]: [object, number, number]) => {
      for (const { text, at } of [...(drawn.get(source)?.values() ?? [])])
        note(pen, text, x + at.x, y + at.y);
    });
  }
  // Setting a canvas's size wipes it.
  for (const name of ['width', 'height'])
    follow(HTMLCanvasElement.prototype, name, (canvas: Canvas) => drawn.get(canvas)?.clear());

  follow(Element.prototype, 'attachShadow', (host: Element, [{ mode }]: [ShadowRootInit], root) => {
    const isShown = (node: Node): boolean => !(node instanceof Element) || node.checkVisibility();
    const textOf = (node: Node): string =>
      (node as HTMLElement).innerText ?? node.textContent ?? '';
    const lines = (): string[] =>
      [...(root as ShadowRoot).childNodes]
        .filter(isShown)
        .flatMap((node) => textOf(node).split('\n'));
    if (mode === 'closed') answerWith(host, lines);
  });
}

export const unreadableWordsScript = `(${String(noteWords)})(${JSON.stringify(unreadableWordsEvents)});`;
