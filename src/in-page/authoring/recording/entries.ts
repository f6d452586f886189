// This file tracks the field that a person is using, so that all its keys and clicks become one action.
import type { Action, ElementPath } from '../../../shared/authoring-protocol.js';
import { textFields } from '../../../shared/kinds.js';
import { startReading } from '../../dom/memo.js';
import { matchesCss } from '../../dom/properties.js';
import { kindOf } from '../../naming/kind-of.js';
import { editorAround } from '../../widgets/editors.js';
import { selectWidgetOf } from '../../widgets/select-widget.js';
import { newId, soon, type ActionReporter } from './action-reporter.js';
import { Choosing } from './choosing.js';
import { chosenIn, isPasswordField, textInField } from './field-values.js';

export class Entry {
  private readonly id = newId();
  readonly on: ElementPath;
  /** Only a control with a pop-up has this. */
  readonly choosing: Choosing | undefined;
  private readonly kind: string;
  private readonly isPassword: boolean;
  /** This is the action that was last reported, or what the field held at the start. */
  private reported: string;
  private isClosed = false;

  constructor(
    readonly control: Element,
    private readonly reporter: ActionReporter,
    on?: ElementPath,
  ) {
    this.kind = kindOf(control);
    this.isPassword = isPasswordField(control);
    this.on = on ?? reporter.refer(control, ...this.acceptedKinds());
    this.choosing = selectWidgetOf(control) && new Choosing(control, this.on, reporter);
    this.reported = JSON.stringify(this.reading());
  }

  owns(hit: Element): boolean {
    return this.choosing?.owns(hit) ?? false;
  }

  /** The action stands until the control has shown what was chosen. */
  chose(action: Action): void {
    this.report(action);
    soon(() => this.read());
  }

  /** This is called before the app sees the keys, so the typed text is known even if the app hands it on. */
  typed(isUnannounced: boolean): void {
    // The browser has filled it in, so what it held at the start is not known.
    if (isUnannounced) this.reported = '';
    const action = this.choosing ? this.choosing.type(this.fill()) : this.fill();
    if (action) this.report(action);
  }

  /** This serves a control whose changes send no `input` event of their own. */
  read(): void {
    startReading();
    const isPlainField =
      matchesCss(this.control, 'input:not([type=range]), textarea') &&
      !this.choosing &&
      !editorAround(this.control);
    if (this.isClosed || isPlainField || this.choosing?.isSearching || !this.control.isConnected)
      return;
    const action = this.reading();
    const isBlank = action.type === 'select' && action.labels.length === 0 && !action.byHand;
    if (!isBlank) this.report(action);
  }

  /** What it holds from now on is not a person's doing. */
  close(): void {
    this.isClosed = true;
  }

  private acceptedKinds(): string[] {
    if (this.kind === 'slider') return ['slider'];
    return ['select', 'combobox'].includes(this.kind) ? ['select', ...textFields] : textFields;
  }

  private fill(): Action {
    return { type: 'fill', text: textInField(this.control), isPassword: this.isPassword };
  }

  private reading(): Action {
    if (this.kind === 'slider') return { type: 'slide', value: textInField(this.control) };
    if (this.choosing) return this.choosing.reading();
    return this.kind === 'select'
      ? { type: 'select', labels: chosenIn(this.control) }
      : this.fill();
  }

  private report(action: Action): void {
    if (JSON.stringify(action) === this.reported) return;
    this.reported = JSON.stringify(action);
    this.reporter.report(action, this.on, this.id);
  }
}
