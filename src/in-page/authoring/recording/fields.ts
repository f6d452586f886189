// This file follows a person from field to field, and turns what they enter or upload into actions.
import type { Action, ElementPath } from '../../../shared/authoring-protocol.js';
import { textFields, withOptions } from '../../../shared/kinds.js';
import { matchesCss } from '../../dom/properties.js';
import { hasRole } from '../../dom/roles.js';
import { isTag } from '../../dom/tree.js';
import { controlKindOf } from '../../naming/kind-of.js';
import { isControlVisible } from '../../visibility/control-visibility.js';
import { selectWidgetOf } from '../../widgets/select-widget.js';
import { controlAt, isSameControl } from '../control-parts.js';
import { newId, soon, type ActionReporter } from './action-reporter.js';
import { Entry } from './entries.js';
import { chosenIn, isPasswordField, textInField } from './field-values.js';

const maxUpload = 10 * 2 ** 20;

const isEntered = (control: Element): boolean =>
  [...textFields, 'select', 'slider'].includes(controlKindOf(control) ?? '') &&
  (!hasRole(control, 'listbox') || isTag(control, 'select'));

export class Fields {
  /** This is the field in use. */
  entry: Entry | undefined;
  private lastEntry: Entry | undefined;
  private lastClick: { id: string; on: ElementPath; at: number } | undefined;
  private hasBeforeInput = false;
  private chooser: { id: string; on: ElementPath } | undefined;
  private uploadOn: ElementPath | undefined;

  constructor(private readonly reporter: ActionReporter) {}

  /** This is true of a press that only works a field, and so is no click of its own. */
  takesPress(event: MouseEvent, hit: Element): boolean {
    const { choosing } = this.entry ?? {};
    if (choosing?.owns(hit)) {
      const option = choosing.optionAt(hit);
      if (option && event.button === 0) this.entry?.chose(choosing.clickOption(option));
      return true;
    }
    const control = controlAt(hit);
    const entry = this.enter(control);
    if (!entry) return matchesCss(control, 'input[type=file]');
    // A click on a field that takes no keys opens something, such as a calendar.
    const opensSomething =
      !entry.choosing && matchesCss(control, 'input[readonly], input[aria-haspopup]');
    entry.choosing?.clickControl();
    if (!opensSomething) soon(() => entry.read());
    return !opensSomething;
  }

  /** A click may open the file chooser, and is then replaced by the upload. */
  noteClick(id: string, on: ElementPath): void {
    this.lastClick = { id, on, at: performance.now() };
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
    if (this.entry?.owns(hit) && hit !== this.entry.control) return this.entry.typed(false);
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

  enter(control: Element | undefined): Entry | undefined {
    if (control && this.entry && isSameControl(this.entry.control, control)) return this.entry;
    this.leave();
    const isNativeSelect = control && isTag(control, 'select') && !selectWidgetOf(control);
    // A key may have split the entry, and the field must keep its name though it now holds other words.
    const on = control === this.lastEntry?.control ? this.lastEntry?.on : undefined;
    if (control && isEntered(control)) this.entry = new Entry(control, this.reporter, on);
    this.lastEntry = this.entry;
    if (isNativeSelect) this.entry?.close();
    return this.entry;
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
