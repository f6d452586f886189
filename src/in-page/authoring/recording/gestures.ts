// This file turns a person's pointer and keys into actions.
import type { Action, ElementPath } from '../../../shared/authoring-protocol.js';
import { textFields, withOptions } from '../../../shared/kinds.js';
import { startReading } from '../../dom/memo.js';
import { matchesCss } from '../../dom/properties.js';
import { hasRole } from '../../dom/roles.js';
import { ancestry, closest, contains, isTag } from '../../dom/tree.js';
import { containerKindOf, controlKindOf } from '../../naming/kind-of.js';
import { isControlVisible } from '../../visibility/control-visibility.js';
import { optionFactsOf } from '../../widgets/option-facts.js';
import { selectWidgetOf } from '../../widgets/select-widget.js';
import { controlAt, groupOf, isSameControl } from '../control-parts.js';
import { controlsIn, repeatAround } from '../repeats.js';
import { newId, soon, type ActionReporter } from './action-reporter.js';
import { intentOf, plainClick, referToWords, wordsAt, type Intent } from './clicks.js';
import { revealerOf } from '../hover-rules.js';
import { chosenIn, Entry, isPasswordField, notePasswordFields, textInField } from './entries.js';

/** A pointer that moves further than this, in pixels, drags. */
const dragDistance = 8;
/** For this many milliseconds after a click on plain words, a change of the page counts as its effect. */
const reactionTime = 250;
const maxUpload = 10 * 2 ** 20;
const editingKeys = /^(?:[acvxyz]|Arrow\w+|Home|End|Backspace|Delete|Shift|Control|Alt|Meta)$/i;

interface Press {
  x: number;
  y: number;
  hit: Element;
  intent?: Intent;
  revealer?: ElementPath;
  /** It hit no control, so it counts only if the page reacts. */
  reaction?: MutationObserver;
  hasReaction?: boolean;
}

function modifiersOf({ shiftKey, ctrlKey, altKey, metaKey }: MouseEvent | KeyboardEvent): string[] {
  return [(ctrlKey || metaKey) && 'ControlOrMeta', altKey && 'Alt', shiftKey && 'Shift'].filter(
    (key) => key !== false,
  );
}

const isEntered = (control: Element): boolean =>
  [...textFields, 'select', 'slider'].includes(controlKindOf(control) ?? '') &&
  (!hasRole(control, 'listbox') || isTag(control, 'select'));

export class Gestures {
  private entry: Entry | undefined;
  private press: Press | undefined;
  private lastClick: { id: string; on: ElementPath; control: Element; at: number } | undefined;
  /** These are the ids of the last two clicks, which a double click replaces. */
  private clickIds: string[] = [];
  private hasBeforeInput = false;
  private chooser: { id: string; on: ElementPath } | undefined;
  private uploadOn: ElementPath | undefined;

  constructor(private readonly reporter: ActionReporter) {}

  pointerDown(event: PointerEvent, hit: Element): void {
    notePasswordFields();
    this.press = undefined;
    if (this.entry?.owns(hit)) {
      const label = this.entry.optionAt(hit);
      if (label !== undefined && event.button === 0) this.entry.pick(label);
      return;
    }
    const control = controlAt(hit);
    const entry = this.enter(control);
    const press: Press = { x: event.clientX, y: event.clientY, hit };
    if (!entry && matchesCss(control, 'input[type=file]')) return;
    // A click on a field that takes no keys opens something, such as a calendar.
    const opensSomething =
      entry && !entry.hasPopUp && matchesCss(control, 'input[readonly], input[aria-haspopup]');
    if (entry && !opensSomething) return void soon(() => entry.read());

    const words = control ? undefined : wordsAt(hit);
    if (control) press.intent = intentOf(control, this.reporter);
    else if (words) press.intent = { action: plainClick, on: referToWords(words, this.reporter) };
    if (words) this.watchReaction(press);
    const revealer = control && revealerOf(control);
    if (revealer)
      press.revealer = this.reporter.refer(
        repeatAround(revealer, document.documentElement)
          ? revealer
          : (controlsIn(revealer)[0] ?? revealer),
      );
    const modifiers = modifiersOf(event);
    if (press.intent && (event.button === 2 || modifiers.length > 0))
      press.intent.action = {
        type: 'click',
        button: event.button === 2 ? 'right' : 'left',
        modifiers,
      };
    this.press = press;
    // The browser's menu takes the release of the right button.
    if (event.button === 2) this.pointerUp(event, hit);
  }

  pointerUp(event: MouseEvent, hit: Element): void {
    const { press, entry } = this;
    this.press = undefined;
    if (entry) soon(() => entry.read());
    if (!press?.intent) return;
    const { intent } = press;
    const isDrag = Math.hypot(event.clientX - press.x, event.clientY - press.y) > dragDistance;
    if (isDrag && !contains(controlAt(press.hit) ?? press.hit, hit)) {
      if (getSelection()?.isCollapsed) this.dropOn(hit, press);
      return;
    }
    if (press.revealer) this.reporter.report({ type: 'hover' }, press.revealer);
    const id = this.reporter.report(intent.action, intent.on);
    this.clickIds = [...this.clickIds.slice(-1), id];
    this.lastClick = {
      id,
      on: intent.on,
      control: controlAt(press.hit) ?? press.hit,
      at: performance.now(),
    };
    if (press.reaction)
      setTimeout(() => {
        press.reaction?.disconnect();
        if (!press.hasReaction && intent.on.at(-1)?.type !== 'known' && this.clickIds.includes(id))
          this.reporter.send({ type: 'undone', id });
      }, reactionTime);
  }

  doubleClick(hit: Element): void {
    const { lastClick, clickIds } = this;
    const [first] = clickIds;
    const isOnSame =
      lastClick && (contains(lastClick.control, hit) || !lastClick.control.isConnected);
    // Two quick clicks on a button or a box are two clicks.
    if (
      !isOnSame ||
      first === undefined ||
      hasRole(lastClick.control, 'button', 'checkbox', 'switch')
    )
      return;
    this.reporter.send({ type: 'undone', id: first });
    this.reporter.report({ type: 'doubleClick' }, lastClick.on, lastClick.id);
    this.clickIds = [];
  }

  dragStart(hit: Element): void {
    if (this.press) this.press.intent = { action: plainClick, on: this.reporter.refer(hit) };
  }

  drop(hit: Element): void {
    if (this.press) this.dropOn(hit, this.press);
    this.press = undefined;
  }

  keyDown(event: KeyboardEvent, hit: Element): void {
    const { key } = event;
    if (event.isComposing || key === 'Tab') return;
    const control = this.entry?.owns(hit) ? this.entry.control : controlAt(hit);
    const entry = this.enter(control);
    const modifiers = modifiersOf(event);
    const isShortcut =
      (event.ctrlKey || event.metaKey || event.altKey) &&
      !event.getModifierState('AltGraph') &&
      !editingKeys.test(key) &&
      /^[\w]+$/.test(key);
    if (
      entry?.hasPopUp &&
      !isShortcut &&
      (entry.isOpen || (entry.on.length > 0 && key !== 'Enter'))
    ) {
      if (key === 'Enter') entry.pickMarked();
      return void soon(() => entry.read());
    }
    const submits =
      key === 'Enter' &&
      control !== undefined &&
      matchesCss(control, 'input') &&
      !hasRole(control, 'button') &&
      !matchesCss(control, '[readonly]');
    if (isShortcut || key === 'Escape' || submits) {
      const on = entry?.on ?? (submits && control ? this.reporter.refer(control) : undefined);
      this.leave();
      this.reporter.report({ type: 'press', key: [...modifiers, key].join('+') }, on);
    } else if (entry) soon(() => entry.read());
    else if (control && (key === 'Enter' || key === ' ')) this.activate(control, key);
    else if (control && groupOf(control) && key.startsWith('Arrow')) this.followFocus();
  }

  beforeInput(hit: Element): void {
    this.hasBeforeInput = true;
    setTimeout(() => (this.hasBeforeInput = false));
    const entry = this.entry?.owns(hit) ? this.entry : this.enter(controlAt(hit));
    if (entry && !matchesCss(hit, 'input')) soon(() => entry.read());
  }

  input(event: Event, hit: Element): void {
    const report = (action: Action, on: ElementPath): void =>
      void (event.isTrusted
        ? this.reporter.report(action, on)
        : this.reporter.reportIfDriven(action, on));
    if (isTag(hit, 'input') && hit.type === 'file') return this.upload(hit, report);
    if (isTag(hit, 'select') && !selectWidgetOf(hit)) {
      this.entry = undefined;
      return report(
        { type: 'select', labels: chosenIn(hit) },
        this.reporter.refer(hit, ...withOptions),
      );
    }
    const control = controlAt(hit);
    if (
      !control ||
      !matchesCss(hit, 'input, textarea') ||
      (!isEntered(control) && !this.entry?.owns(hit))
    )
      return;
    if (!event.isTrusted) {
      const text = textInField(control);
      const action: Action = hasRole(control, 'slider')
        ? { type: 'slide', value: text }
        : { type: 'fill', text, isPassword: isPasswordField(control) };
      if (
        matchesCss(
          hit,
          '[type=range], [type=color], [type^=date], [type=time], [type=month], [type=week]',
        )
      )
        report(action, this.reporter.refer(control));
      return;
    }
    // A script's `execCommand` makes a trusted event too, but announces none.
    if ((event as InputEvent).inputType && !this.hasBeforeInput) return;
    if (hasRole(control, 'slider')) return this.enter(control)?.read();
    if (this.entry?.owns(hit) && hit !== this.entry.control) return;
    const isNew = this.entry?.control !== control;
    this.enter(control)?.typed(isNew);
  }

  /** A file field is clicked, by a person or by the button that stands for it. */
  chooserOpens(field: Element): void {
    const { lastClick } = this;
    const isCaused = lastClick && performance.now() - lastClick.at < 1000;
    this.chooser = isCaused ? lastClick : undefined;
    this.uploadOn =
      this.reporter.referrer.known.pathTo({ element: field, kinds: ['file'] }) ??
      (isControlVisible(field) ? undefined : this.chooser?.on);
  }

  /** This reports what the field in use holds, before anything else is done. */
  leave(): void {
    this.entry?.read();
    this.entry?.close();
    this.entry = undefined;
  }

  private enter(control: Element | undefined): Entry | undefined {
    if (control && this.entry && isSameControl(this.entry.control, control)) return this.entry;
    this.leave();
    const isNativeSelect = control && isTag(control, 'select') && !selectWidgetOf(control);
    if (control && isEntered(control)) this.entry = new Entry(control, this.reporter);
    if (isNativeSelect) this.entry?.close();
    return this.entry;
  }

  private activate(control: Element, key: string): void {
    const isIgnored =
      key === 'Enter' ? hasRole(control, 'checkbox', 'radio') : hasRole(control, 'link');
    if (isIgnored || matchesCss(control, '[type=file]')) return;
    const { action, on } = intentOf(control, this.reporter);
    this.lastClick = { id: this.reporter.report(action, on), on, control, at: performance.now() };
  }

  /** An arrow key moves to another radio button or tab, and chooses it. */
  private followFocus(): void {
    setTimeout(() => {
      startReading();
      const member = document.activeElement;
      if (!member || !groupOf(member) || !optionFactsOf(member).isSelected) return;
      const { action, on } = intentOf(member, this.reporter);
      this.reporter.report(action, on);
    });
  }

  private watchReaction(press: Press): void {
    press.reaction = new MutationObserver((records) => {
      press.hasReaction ||= records.some(({ target }) => target.nodeName !== 'READTHROUGH-BAR');
    });
    press.reaction.observe(document, { subtree: true, childList: true, attributes: true });
  }

  private dropOn(hit: Element, { intent }: Press): void {
    const list = ancestry(hit).find((each) => containerKindOf(each) === 'list');
    const isSameList = list && this.press && contains(list, this.press.hit);
    const target = (isSameList ? closest(hit, 'li') : list) ?? hit;
    if (intent) this.reporter.report({ type: 'drag', to: this.reporter.refer(target) }, intent.on);
  }

  private upload(field: HTMLInputElement, report: (action: Action, on: ElementPath) => void): void {
    const files = [...(field.files ?? [])].map((file) => ({ file, id: newId() }));
    if (files.length === 0) return;
    if (this.chooser) this.reporter.send({ type: 'undone', id: this.chooser.id });
    report(
      { type: 'upload', files: files.map(({ id, file }) => ({ id, name: file.name })) },
      this.uploadOn ?? this.reporter.refer(field, 'file'),
    );
    this.chooser = this.uploadOn = undefined;
    for (const { id, file } of files.filter((each) => each.file.size <= maxUpload)) {
      const reader = new FileReader();
      reader.onload = () =>
        this.reporter.send({
          type: 'file',
          id,
          base64: String(reader.result).replace(/^[^,]*,?/, ''),
        });
      reader.readAsDataURL(file);
    }
  }
}
