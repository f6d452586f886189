// This file tracks the field that a person is using, so that all its keys and clicks become one action.
import type { Action, ElementPath } from '../../../shared/authoring-protocol.js';
import { textFields } from '../../../shared/kinds.js';
import { boxOf } from '../../dom/boxes.js';
import { startReading } from '../../dom/memo.js';
import { matchesCss } from '../../dom/properties.js';
import { ancestry, contains, styleOf } from '../../dom/tree.js';
import { ratios, selectors } from '../../guesses.js';
import { kindOf } from '../../naming/kind-of.js';
import { isSegmented } from '../../widgets/date-segments.js';
import { editorAround } from '../../widgets/editors.js';
import { asSelectWidget, fieldValueOf } from '../../widgets/fields.js';
import { labelsOfOption } from '../../widgets/option-facts.js';
import { choiceFactsOf } from '../../widgets/options.js';
import { noteBeforeOpening, popUpOptionsOf, popUpSearchField } from '../../widgets/pop-up.js';
import { saysOpen, selectWidgetOf } from '../../widgets/select-widget.js';
import { spokenNamesOf } from '../../naming/spoken-names.js';
import { newId, soon, type ActionReporter } from './action-reporter.js';

/** A field whose "show" button has been pressed is still a password's. */
const passwordFields = new WeakSet<Element>();

export function notePasswordFields(): void {
  for (const field of document.querySelectorAll('input[type=password]')) passwordFields.add(field);
}

export function isPasswordField(field: Element): boolean {
  if (matchesCss(field, 'input[type=password]')) passwordFields.add(field);
  const isDisguised = styleOf(field)
    .getPropertyValue('-webkit-text-security')
    .match(/disc|circle|square/);
  return (
    passwordFields.has(field) ||
    matchesCss(field, selectors.revealedPassword) ||
    isDisguised !== null
  );
}

export function chosenIn(control: Element): string[] {
  return choiceFactsOf(control, spokenNamesOf(control)[0]).chosen.map(([label]) => label);
}

/** A date of segments is also spelt 2025-03-01, which any locale takes. */
export function textInField(field: Element): string {
  const values = fieldValueOf(field)?.values ?? [''];
  return isSegmented(field) ? (values.at(-1) ?? '') : values[0];
}

export class Entry {
  private readonly id = newId();
  readonly on: ElementPath;
  private readonly kind: string;
  private readonly isPassword: boolean;
  /** This is the action that was last reported, or what the field held at the start. */
  private reported: string;
  private picked: string | undefined;
  private hasTyped = false;
  private isClosed = false;

  constructor(
    readonly control: Element,
    private readonly reporter: ActionReporter,
  ) {
    this.kind = kindOf(control);
    this.isPassword = isPasswordField(control);
    this.on = reporter.refer(control, ...this.acceptedKinds());
    this.reported = JSON.stringify(this.reading());
    if (this.hasPopUp) noteBeforeOpening(asSelectWidget(control));
  }

  get hasPopUp(): boolean {
    return selectWidgetOf(this.control) !== undefined;
  }

  get isOpen(): boolean {
    return this.hasPopUp && (saysOpen(asSelectWidget(this.control)) ?? this.options().length > 0);
  }

  /** Its pop-up, or the search field in that, is where a person goes on with it. */
  owns(hit: Element): boolean {
    if (!this.hasPopUp || !this.isOpen) return false;
    const holdsOptions = (each: Element): boolean =>
      this.options().some((option) => contains(each, option));
    const popUp = ancestry(hit).find(
      (each) =>
        ['absolute', 'fixed'].includes(styleOf(each).position) &&
        boxOf(each).height < innerHeight * ratios.maxPopUpHeight,
    );
    return (
      this.optionAt(hit) !== undefined ||
      hit === popUpSearchField(asSelectWidget(this.control)) ||
      (popUp !== undefined && !contains(popUp, this.control) && holdsOptions(popUp))
    );
  }

  optionAt(hit: Element): string | undefined {
    const option = this.options().find((each) => contains(each, hit));
    return option && labelsOfOption(option)[0];
  }

  pick(label: string): void {
    const isFirst = this.picked === undefined;
    this.picked = label;
    this.hasTyped = false;
    // The page may be gone before the choice shows.
    if (isFirst) this.report({ type: 'select', labels: [label] });
    soon(() => this.read());
  }

  /** Enter takes the option that is marked, which is known once it shows. */
  pickMarked(): void {
    this.hasTyped = false;
    this.picked ??= '';
    soon(() => this.read());
  }

  /** This is called before the app sees the keys, so the typed text is known even if the app hands it on. */
  typed(isUnannounced: boolean): void {
    this.hasTyped = true;
    // The browser has filled it in, so what it held at the start is not known.
    if (isUnannounced) this.reported = '';
    if (!this.hasPopUp || this.kind === 'combobox') this.report(this.fill());
  }

  /** This serves a control whose changes send no `input` event of their own. */
  read(): void {
    startReading();
    const isPlainField =
      matchesCss(this.control, 'input:not([type=range]), textarea') &&
      !this.hasPopUp &&
      !editorAround(this.control);
    const isSearching = this.hasTyped && this.hasPopUp;
    if (this.isClosed || isPlainField || isSearching || !this.control.isConnected) return;
    const action = this.reading();
    const isBlank = action.type === 'select' && action.labels.length === 0;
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

  private options(): Element[] {
    return popUpOptionsOf(asSelectWidget(this.control));
  }

  private fill(): Action {
    return { type: 'fill', text: textInField(this.control), isPassword: this.isPassword };
  }

  private reading(): Action {
    if (this.kind === 'slider') return { type: 'slide', value: textInField(this.control) };
    if (!this.hasPopUp && this.kind !== 'select') return this.fill();
    const shown = chosenIn(this.control);
    const [text = ''] = shown;
    const { picked } = this;
    if (!picked || shown.length > 1) return { type: 'select', labels: shown };
    // Several choices may stand in one text. A single one may show otherwise than its option, or not yet.
    const isList =
      text !== picked &&
      text.includes(', ') &&
      !picked.includes(', ') &&
      text.split(', ').includes(picked);
    return { type: 'select', labels: isList ? text.split(', ') : [picked] };
  }

  private report(action: Action): void {
    if (JSON.stringify(action) === this.reported) return;
    this.reported = JSON.stringify(action);
    this.reporter.report(action, this.on, this.id);
  }
}
