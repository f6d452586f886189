// A page file describes an element with these types, which are part of the public API.

export interface LocatorDefinition {
  role?: string;
  name?: string;
  label?: string;
  placeholder?: string;
  text?: string;
  altText?: string;
  title?: string;
  testId?: string;
  css?: string;
  xpath?: string;
}

export interface ElementDefinition extends LocatorDefinition {
  kind?: string;
  component?: string;
  leadsTo?: string;
  row?: LocatorDefinition;
  key?: string;
  /** It appears only after something is done, so `verify` does not look for it. */
  later?: boolean;
  /** It is covered in screenshot comparisons. */
  mask?: boolean;
  elements?: Readonly<Record<string, string | ElementDefinition>>;
}
