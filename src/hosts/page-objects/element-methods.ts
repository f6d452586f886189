// Written by `npm run generate` from src/keywords/.
import type { Expression, StepOptions, Text } from './method-types.js';

export interface ElementActions {
  click: { kinds: string; call(options?: StepOptions): Promise<void> };
  doubleClick: { kinds: string; call(options?: StepOptions): Promise<void> };
  rightClick: { kinds: string; call(options?: StepOptions): Promise<void> };
  clickHolding: { kinds: string; call(key: Text, options?: StepOptions): Promise<void> };
  tap: { kinds: string; call(options?: StepOptions): Promise<void> };
  dragBy: { kinds: string; call(x: Text, y: Text, options?: StepOptions): Promise<void> };
  hover: { kinds: string; call(options?: StepOptions): Promise<void> };
  scrollTo: { kinds: string; call(options?: StepOptions): Promise<void> };
  drag: { kinds: string; call(target: object, options?: StepOptions): Promise<void> };
  whenever: { kinds: string; call(step: Text, options?: StepOptions): Promise<void> };
  scrollUntil: { kinds: string; call(step: Text, options?: StepOptions): Promise<void> };
  fill: {
    kinds: 'textbox' | 'password' | 'textarea' | 'combobox';
    call(value: Text, options?: StepOptions): Promise<void>;
  };
  fillText: {
    kinds: 'textbox' | 'password' | 'textarea' | 'combobox';
    call(options?: StepOptions): Promise<void>;
  };
  clear: {
    kinds: 'textbox' | 'password' | 'textarea' | 'combobox';
    call(options?: StepOptions): Promise<void>;
  };
  type: {
    kinds: 'textbox' | 'password' | 'textarea' | 'combobox';
    call(value: Text, options?: StepOptions): Promise<void>;
  };
  press: { kinds: string; call(key: Text, options?: StepOptions): Promise<void> };
  focus: { kinds: string; call(options?: StepOptions): Promise<void> };
  blur: {
    kinds:
      | 'textbox'
      | 'password'
      | 'textarea'
      | 'combobox'
      | 'checkbox'
      | 'switch'
      | 'radio'
      | 'menuitem'
      | 'button'
      | 'link'
      | 'select'
      | 'radiogroup'
      | 'file'
      | 'slider'
      | 'tabs'
      | 'disclosure';
    call(options?: StepOptions): Promise<void>;
  };
  check: {
    kinds: 'checkbox' | 'switch' | 'radio' | 'menuitem' | 'row' | 'node';
    call(options?: StepOptions): Promise<void>;
  };
  uncheck: {
    kinds: 'checkbox' | 'switch' | 'row' | 'node';
    call(options?: StepOptions): Promise<void>;
  };
  set: {
    kinds:
      | 'textbox'
      | 'password'
      | 'textarea'
      | 'combobox'
      | 'checkbox'
      | 'switch'
      | 'radio'
      | 'menuitem'
      | 'select'
      | 'radiogroup'
      | 'tabs'
      | 'menu'
      | 'tree'
      | 'slider';
    call(value: Text, options?: StepOptions): Promise<void>;
  };
  fillIn: {
    kinds: 'panel' | 'dialog' | 'frame' | 'row';
    call(record?: Expression, options?: StepOptions): Promise<void>;
  };
  slide: { kinds: 'slider'; call(value: Text, options?: StepOptions): Promise<void> };
  select: {
    kinds: 'select' | 'combobox' | 'radiogroup' | 'tabs' | 'menu' | 'tree';
    call(value: Text, options?: StepOptions): Promise<void>;
  };
  selectMany: { kinds: 'select' | 'combobox'; call(options?: StepOptions): Promise<void> };
  expand: { kinds: 'disclosure' | 'node'; call(options?: StepOptions): Promise<void> };
  collapse: { kinds: 'disclosure' | 'node'; call(options?: StepOptions): Promise<void> };
  findRow: { kinds: 'row'; call(next: object, options?: StepOptions): Promise<void> };
  upload: { kinds: 'file' | 'button'; call(file: Text, options?: StepOptions): Promise<void> };
  uploadMany: { kinds: 'file' | 'button'; call(options?: StepOptions): Promise<void> };
  rememberText: {
    kinds:
      | 'button'
      | 'link'
      | 'text'
      | 'heading'
      | 'panel'
      | 'dialog'
      | 'tabs'
      | 'disclosure'
      | 'list'
      | 'table'
      | 'row'
      | 'cell'
      | 'tree'
      | 'node'
      | 'select'
      | 'combobox'
      | 'radiogroup'
      | 'switch'
      | 'textarea';
    call(name: Text, options?: StepOptions): Promise<void>;
  };
  rememberValue: {
    kinds: 'textbox' | 'textarea' | 'combobox' | 'select' | 'slider';
    call(name: Text, options?: StepOptions): Promise<void>;
  };
  rememberNumber: { kinds: string; call(name: Text, options?: StepOptions): Promise<void> };
}

export interface ElementAssertions {
  expectValue: {
    kinds: 'textbox' | 'password' | 'textarea' | 'combobox' | 'select' | 'slider' | 'file';
    call(value: Text, options?: StepOptions): Promise<void>;
  };
  expectRequired: {
    kinds:
      | 'textbox'
      | 'password'
      | 'textarea'
      | 'combobox'
      | 'select'
      | 'checkbox'
      | 'switch'
      | 'radio'
      | 'radiogroup'
      | 'file';
    call(options?: StepOptions): Promise<void>;
  };
  expectInvalid: {
    kinds:
      | 'textbox'
      | 'password'
      | 'textarea'
      | 'combobox'
      | 'select'
      | 'checkbox'
      | 'switch'
      | 'radio'
      | 'radiogroup'
      | 'file';
    call(options?: StepOptions): Promise<void>;
  };
  expectError: {
    kinds:
      | 'textbox'
      | 'password'
      | 'textarea'
      | 'combobox'
      | 'select'
      | 'checkbox'
      | 'switch'
      | 'radio'
      | 'radiogroup'
      | 'file';
    call(value: Text, options?: StepOptions): Promise<void>;
  };
  expectSelected: {
    kinds: 'select' | 'combobox' | 'radiogroup' | 'tabs' | 'menu' | 'tree' | 'textbox';
    call(value: Text, options?: StepOptions): Promise<void>;
  };
  expectOption: {
    kinds: 'select' | 'combobox' | 'radiogroup' | 'tabs' | 'menu' | 'tree';
    call(value: Text, options?: StepOptions): Promise<void>;
  };
  expectOptions: {
    kinds: 'select' | 'combobox' | 'radiogroup' | 'tabs' | 'menu' | 'tree';
    call(options?: StepOptions): Promise<void>;
  };
  expectExpanded: {
    kinds: 'disclosure' | 'combobox' | 'button' | 'node';
    call(options?: StepOptions): Promise<void>;
  };
  expectVisible: { kinds: string; call(options?: StepOptions): Promise<void> };
  expectHidden: { kinds: string; call(options?: StepOptions): Promise<void> };
  expectDisappear: { kinds: string; call(options?: StepOptions): Promise<void> };
  expectAttached: { kinds: string; call(options?: StepOptions): Promise<void> };
  expectExists: { kinds: string; call(options?: StepOptions): Promise<void> };
  expectEnabled: {
    kinds:
      | 'textbox'
      | 'password'
      | 'textarea'
      | 'combobox'
      | 'checkbox'
      | 'switch'
      | 'radio'
      | 'menuitem'
      | 'button'
      | 'link'
      | 'select'
      | 'radiogroup'
      | 'file'
      | 'slider'
      | 'tabs'
      | 'disclosure';
    call(options?: StepOptions): Promise<void>;
  };
  expectDisabled: {
    kinds:
      | 'textbox'
      | 'password'
      | 'textarea'
      | 'combobox'
      | 'checkbox'
      | 'switch'
      | 'radio'
      | 'menuitem'
      | 'button'
      | 'link'
      | 'select'
      | 'radiogroup'
      | 'file'
      | 'slider'
      | 'tabs'
      | 'disclosure';
    call(options?: StepOptions): Promise<void>;
  };
  expectEditable: {
    kinds: 'textbox' | 'password' | 'textarea' | 'combobox' | 'select';
    call(options?: StepOptions): Promise<void>;
  };
  expectChecked: {
    kinds: 'checkbox' | 'switch' | 'radio' | 'menuitem' | 'row' | 'node';
    call(options?: StepOptions): Promise<void>;
  };
  expectFocused: { kinds: string; call(options?: StepOptions): Promise<void> };
  expectInViewport: { kinds: string; call(options?: StepOptions): Promise<void> };
  expectEmpty: { kinds: string; call(options?: StepOptions): Promise<void> };
  expectText: {
    kinds:
      | 'button'
      | 'link'
      | 'text'
      | 'heading'
      | 'panel'
      | 'dialog'
      | 'tabs'
      | 'disclosure'
      | 'list'
      | 'table'
      | 'row'
      | 'cell'
      | 'tree'
      | 'node'
      | 'select'
      | 'combobox'
      | 'radiogroup'
      | 'switch'
      | 'textarea';
    call(value: Text, options?: StepOptions): Promise<void>;
  };
  expectContains: {
    kinds:
      | 'button'
      | 'link'
      | 'text'
      | 'heading'
      | 'panel'
      | 'dialog'
      | 'tabs'
      | 'disclosure'
      | 'list'
      | 'table'
      | 'row'
      | 'cell'
      | 'tree'
      | 'node'
      | 'select'
      | 'combobox'
      | 'radiogroup'
      | 'switch'
      | 'textarea';
    call(value: Text, options?: StepOptions): Promise<void>;
  };
  expectSeeIn: { kinds: string; call(value: Text, options?: StepOptions): Promise<void> };
  expectMatches: {
    kinds:
      | 'button'
      | 'link'
      | 'text'
      | 'heading'
      | 'panel'
      | 'dialog'
      | 'tabs'
      | 'disclosure'
      | 'list'
      | 'table'
      | 'row'
      | 'cell'
      | 'tree'
      | 'node'
      | 'select'
      | 'combobox'
      | 'radiogroup'
      | 'switch'
      | 'textarea';
    call(pattern: Text, options?: StepOptions): Promise<void>;
  };
  expectNumber: {
    kinds: string;
    call(
      comparison: 'equal to' | 'greater than' | 'less than' | 'at least' | 'at most',
      value: Text,
      options?: StepOptions,
    ): Promise<void>;
  };
  expectAttribute: {
    kinds: string;
    call(name: Text, value?: Text, options?: StepOptions): Promise<void>;
  };
  expectClass: { kinds: string; call(value: Text, options?: StepOptions): Promise<void> };
  expectStyle: {
    kinds: string;
    call(name: Text, value: Text, options?: StepOptions): Promise<void>;
  };
  expectAccessibleName: { kinds: string; call(value: Text, options?: StepOptions): Promise<void> };
  expectAccessibleDescription: {
    kinds: string;
    call(value: Text, options?: StepOptions): Promise<void>;
  };
  expectRole: { kinds: string; call(value: Text, options?: StepOptions): Promise<void> };
  expectRows: { kinds: 'list' | 'table'; call(count: Text, options?: StepOptions): Promise<void> };
  expectRowsAtLeast: {
    kinds: 'list' | 'table';
    call(count: Text, options?: StepOptions): Promise<void>;
  };
  expectRowsAtMost: {
    kinds: 'list' | 'table';
    call(count: Text, options?: StepOptions): Promise<void>;
  };
  expectSomeRows: { kinds: 'list' | 'table'; call(options?: StepOptions): Promise<void> };
  expectEveryRow: {
    kinds: 'list' | 'table';
    call(value: Text, options?: StepOptions): Promise<void>;
  };
  expectCount: { kinds: string; call(count: Text, options?: StepOptions): Promise<void> };
  expectTable: { kinds: 'list' | 'table'; call(options?: StepOptions): Promise<void> };
  expectSorted: {
    kinds: 'table';
    call(column: Text, order?: 'ascending' | 'descending', options?: StepOptions): Promise<void>;
  };
  expectColumn: { kinds: 'table'; call(name: Text, options?: StepOptions): Promise<void> };
  expectEveryCell: {
    kinds: 'table';
    call(column: Text, value: Text, options?: StepOptions): Promise<void>;
  };
  expectElementLook: {
    kinds: string;
    call(name: Text, ignored?: object, percent?: Text, options?: StepOptions): Promise<void>;
  };
  expectStructure: { kinds: string; call(name?: Text, options?: StepOptions): Promise<void> };
  expectElementAccessible: {
    kinds: string;
    call(level?: 'A' | 'AA' | 'AAA', rules?: Text, options?: StepOptions): Promise<void>;
  };
  expectNextFocus: { kinds: string; call(next: object, options?: StepOptions): Promise<void> };
}
