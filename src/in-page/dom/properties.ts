// A form's field hides the form's own property of its name, as `<input name=id>` does. These read past such fields.
// https://html.spec.whatwg.org/multipage/forms.html#dom-form-nameditem

/** This reads a property as the DOM defines it. That is slow, and only a form needs it. */
export function builtIn<Name extends keyof Element>(element: Element, name: Name): Element[Name] {
  const { localName } = element;
  const isForm = localName === 'form' || typeof localName === 'object';
  return isForm ? Reflect.get(Element.prototype, name, element) : element[name];
}

/** An element that is missing matches nothing. */
export function matchesCss(element: Element | null | undefined, selector: string): boolean {
  return element ? builtIn(element, 'matches').call(element, selector) : false;
}

export function idOf(element: Element): string {
  return builtIn(element, 'id');
}

/** These are the children in the markup, where `childrenOf` gives those that are drawn. */
export function markupChildrenOf(element: Element): Element[] {
  return [...builtIn(element, 'children')];
}
