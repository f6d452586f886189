export interface Candidate {
  /** The value of its `data-readthrough` attribute. */
  marker: string;
  /** For a list or table: empty where its rows are the default ones, else their CSS. */
  row?: string;
  /** A CSS path from the area, for when nothing better finds it. */
  path: string;
}

/** Runs in the page: marks the visible controls, texts and repeated structures in `area` that are not known yet. */
export function markCandidates(area: Element, inRow: boolean): Candidate[] {
  const roles = [
    'button',
    'link',
    'checkbox',
    'switch',
    'radio',
    'slider',
    'textbox',
    'searchbox',
    'combobox',
    'listbox',
    'tablist',
    'menuitem',
    'status',
    'alert',
  ];
  const controls = `a[href], button, input:not([type=hidden]), select, textarea, summary, iframe, output, h1, [contenteditable=true], ${roles.map((role) => `[role=${role}]`).join(', ')}`;
  const texts = inRow
    ? '[data-testid], h2, h3, h4, label, [class]:not(:has(*))'
    : '[data-testid]:not(:has(*))';
  const isShown = (element: Element): boolean =>
    element.checkVisibility({ visibilityProperty: true });

  const pathOf = (element: Element): string => {
    const parent = element.parentElement;
    const twins = [...(parent?.children ?? [])].filter(
      ({ localName }) => localName === element.localName,
    );
    const step =
      element.localName + (twins.length > 1 ? `:nth-of-type(${twins.indexOf(element) + 1})` : '');
    return !parent || parent === area
      ? `${inRow ? ':scope' : 'body'} > ${step}`
      : `${pathOf(parent)} > ${step}`;
  };

  const rowsOf = (element: Element): string | undefined => {
    if (element.matches('table, [role=table], [role=grid]')) return '';
    const children = [...element.children];
    // A menu is a list in HTML, but people think of its links.
    const isMenu =
      children.length > 0 &&
      children.every(
        (item) =>
          item.querySelectorAll(controls).length === 1 &&
          item.querySelector('a, button')?.textContent?.trim() === item.textContent?.trim(),
      );
    if (element.matches('ul, ol, [role=list]'))
      return isMenu || element.closest('nav') ? undefined : '';
    const [first] = children;
    const [firstClass] = first?.classList ?? [];
    const bareShape = first?.localName === 'article' ? 'article' : undefined;
    const shape = firstClass ? `${first?.localName}.${CSS.escape(firstClass)}` : bareShape;
    const skeleton = (item: Element): string =>
      [...item.children].map(({ localName }) => localName).join();
    const isRepeated =
      shape &&
      children.length > 1 &&
      first &&
      first.children.length > 1 &&
      children.every((item) => item.matches(shape) && skeleton(item) === skeleton(first));
    return isRepeated && !element.closest('form, fieldset') ? shape : undefined;
  };

  // A heading is named last, so that a button or table with its words gets the plain name.
  const [found, headings]: [Candidate[], Candidate[]] = [[], []];
  const visit = (element: Element): void => {
    const row = rowsOf(element);
    const isControl = element.matches(controls);
    const isText =
      element.matches(texts) &&
      Boolean(element.textContent?.trim()) &&
      !element.querySelector(controls);
    const isGroup = element.matches(
      '[role=radiogroup], fieldset:has(input[type=radio]):not(:has(fieldset))',
    );
    if (
      !element.hasAttribute('data-readthrough') &&
      (row !== undefined || isControl || isText || isGroup) &&
      isShown(element)
    ) {
      const marker = Math.random().toString(36).slice(2);
      element.setAttribute('data-readthrough', marker);
      (element.matches('h1') ? headings : found).push({ marker, row, path: pathOf(element) });
    }
    if (row === undefined && !isControl)
      [...element.children, ...(element.shadowRoot?.children ?? [])].forEach(visit);
  };
  [...area.children].forEach(visit);
  return [...found, ...headings];
}
