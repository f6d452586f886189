// The witness says what a page shows, from Chromium's accessibility tree and a hit test. It uses nothing of the page reader.

const kindsByRole = {
  button: 'button',
  tab: 'button',
  link: 'link',
  textbox: 'textbox',
  searchbox: 'textbox',
  spinbutton: 'textbox',
  Date: 'textbox',
  checkbox: 'checkbox',
  switch: 'switch',
  radio: 'radio',
  combobox: 'select',
  listbox: 'select',
  slider: 'slider',
  menuitem: 'menuitem',
  menuitemcheckbox: 'menuitem',
  menuitemradio: 'menuitem',
  DisclosureTriangle: 'disclosure',
  heading: 'heading',
};

/**
 * This gives each control and heading that shows and that no earlier call on this document gave, as
 * `{ mark, kind, wordings, place }`. The element gets `mark` as its `data-witness` attribute.
 */
export async function newlyShown(page) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  const exposed = nodes.filter(({ ignored, role }) => !ignored && role?.value in kindsByRole);
  await page.evaluate(() => (window.exposed = new Map()));
  await Promise.all(
    exposed.map(async ({ backendDOMNodeId: backendNodeId, role, name }) => {
      const { object } = await session.send('DOM.resolveNode', { backendNodeId });
      await session.send('Runtime.callFunctionOn', {
        objectId: object.objectId,
        functionDeclaration: 'function (facts) { window.exposed.set(this, facts); }',
        arguments: [
          { value: { kind: kindsByRole[role.value], accessibleName: name?.value ?? '' } },
        ],
      });
    }),
  );
  await session.detach();
  return page.evaluate(describeExposed);
}

/** This runs in the page. */
function describeExposed() {
  const tidy = (text) =>
    text
      .replace(/\p{Co}|\p{Cf}/gu, '')
      .replace(/\s+/g, ' ')
      .trim();
  const hasWords = (text) => /[\p{L}\p{N}]/u.test(text);

  const opacityOf = (element) =>
    element ? getComputedStyle(element).opacity * opacityOf(element.parentElement) : 1;

  function isHit(element) {
    if (opacityOf(element) < 0.1) return false;
    element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    return [...element.getClientRects()].some(({ left, top, width, height }) => {
      const hit = document.elementFromPoint(left + width / 2, top + height / 2);
      return Math.min(width, height) > 3 && element.contains(hit);
    });
  }

  const textNodesIn = (node) =>
    node.nodeType === Node.TEXT_NODE
      ? [node]
      : [...(node.shadowRoot ?? node).childNodes].flatMap(textNodesIn);

  /** Each entry is a text that takes up room, with its box and its element. */
  function textsIn(root) {
    const range = document.createRange();
    return textNodesIn(root).flatMap((node) => {
      const parent = node.parentElement ?? node.parentNode.host;
      const { width, height } = parent.getBoundingClientRect();
      range.selectNodeContents(node);
      const box = range.getBoundingClientRect();
      const hasRoom = Math.min(width, height, box.height) > 2 && box.right > -scrollX;
      const isShown = parent.checkVisibility({ opacityProperty: true, visibilityProperty: true });
      return hasRoom && isShown && !parent.closest('select, textarea') ? { node, box, parent } : [];
    });
  }

  /** The words are given whole, and then as the first line alone. */
  function wordsIn(element) {
    const texts = textsIn(element);
    const joined = (some) =>
      tidy(
        some
          .map(({ node, box }, index) => {
            const before = some[index - 1]?.box;
            const touches = before && Math.abs(box.left - before.right) < 1.5;
            return touches ? node.data : ` ${node.data}`;
          })
          .join(''),
      );
    const first = texts.find(({ node }) => /\p{L}/u.test(node.data));
    const isWrapped = ({ parent }) => getComputedStyle(parent).display === 'inline';
    const below = texts.filter(({ box }) => first && box.top >= first.box.bottom - 2);
    const firstLine = below.every(isWrapped)
      ? texts
      : texts.filter((each) => !below.includes(each));
    return [joined(texts), joined(firstLine)];
  }

  /** A field that markup gives no name is known by the words right before it, or a tick box by those after it. */
  function wordsBeside(field) {
    const box = field.getBoundingClientRect();
    const onLine = textsIn(field.closest('tr, p, li, div, form') ?? document.body).filter(
      ({ node, parent, box: other }) =>
        hasWords(node.data) &&
        !parent.closest('a, button') &&
        other.top < box.bottom &&
        box.top < other.bottom,
    );
    const follows = field.matches('[type=checkbox], [type=radio]');
    const text = follows
      ? onLine.find(({ box: other }) => other.left >= box.right && other.left < box.right + 20)
      : onLine.findLast(({ box: other }) => other.right <= box.left + 1);
    if (!text) return '';
    const between = document.createRange();
    between.setStartAfter(follows ? field : text.node);
    between.setEndBefore(follows ? text.node : field);
    const isOthers = between
      .cloneContents()
      .querySelector('input:not([type=hidden]), select, textarea');
    return isOthers ? '' : text.node.data;
  }

  function wordingsOf(element, { kind, accessibleName }) {
    const isField = element.matches('input, select, textarea') && kind !== 'button';
    const ids = element.getAttribute('aria-labelledby')?.split(' ') ?? [];
    const labels = [
      ...(element.labels ?? []),
      ...ids.flatMap((id) => document.getElementById(id) ?? []),
    ].filter((label) => !element.contains(label));
    const labelled = labels.slice(0, 1).flatMap(wordsIn);
    const own = isField || element.matches('[role=listbox]') ? [] : wordsIn(element);
    const sources = [
      ...(['button', 'link', 'heading', 'menuitem', 'disclosure'].includes(kind)
        ? [own, labelled]
        : [labelled, own]),
      [element.getAttribute('placeholder') ?? ''],
      [element.matches('[type=file]') ? '' : accessibleName],
      [isField ? wordsBeside(element) : ''],
    ];
    const shown = sources.find((texts) => texts.some(hasWords)) ?? [];
    const bare = shown.map((text) => tidy(text).replace(/^\* ?|[\s*:]+$/g, ''));
    const withoutCount = bare.map((text) => text.replace(/ \(\d+\)$/, ''));
    return [...new Set([...bare, ...withoutCount])].filter(hasWords);
  }

  function kindOf(element, { kind }) {
    if (element.matches('[type=password]')) return 'password';
    if (element.matches('[type=file]')) return 'file';
    return element.matches('input') && kind === 'select' ? 'combobox' : kind;
  }

  // The tree does not know what only a script makes clickable, so the pointer's shape stands in for it.
  const known = [...window.exposed.keys()].filter((each) => each.isConnected && each.matches);
  const hasHand = (element) => getComputedStyle(element).cursor === 'pointer';
  const clickable = [...document.querySelectorAll('body :is(div, span, a, legend)')].filter(
    (each) =>
      hasHand(each) &&
      !hasHand(each.parentElement) &&
      !each.closest('label, [role]:is([role*=menu], [role=option], [role*=box], [role=tree])') &&
      !known.some((other) => each.contains(other) || other.contains(each)),
  );

  const [left, top] = [scrollX, scrollY];
  const isPartOfSelect = (each) =>
    each.matches('[role=combobox] [role=textbox][aria-readonly=true]');
  const fresh = [...known.filter((each) => !isPartOfSelect(each)), ...clickable].filter(
    (each) => each.getRootNode() === document && !each.hasAttribute('data-witness') && isHit(each),
  );
  scrollTo({ left, top, behavior: 'instant' });
  return fresh.map((element) => {
    const facts = window.exposed.get(element) ?? { kind: 'button', accessibleName: element.title };
    const mark = String((window.marks = (window.marks ?? 0) + 1));
    element.setAttribute('data-witness', mark);
    const holders = [element, element.parentElement, element.parentElement.parentElement];
    const place = holders.map((each) => `${each?.localName}.${each?.classList[0]}`).join(' < ');
    return { mark, place, kind: kindOf(element, facts), wordings: wordingsOf(element, facts) };
  });
}
