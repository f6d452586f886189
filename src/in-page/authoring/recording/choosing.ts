// This file follows a person through a select's pop-up. Their gestures become one `select` where a run could confirm that.
import type { Action, ElementPath, Gesture } from '../../../shared/authoring-protocol.js';
import { withOptions } from '../../../shared/kinds.js';
import { boxOf } from '../../dom/boxes.js';
import { ancestry, contains, styleOf } from '../../dom/tree.js';
import { ratios } from '../../guesses.js';
import { kindOf } from '../../naming/kind-of.js';
import { spokenNamesOf } from '../../naming/spoken-names.js';
import { pressableIn } from '../../widgets/drop-downs.js';
import { asSelectWidget } from '../../widgets/fields.js';
import { labelsOfOption } from '../../widgets/option-facts.js';
import { choiceFactsOf } from '../../widgets/options.js';
import { noteBeforeOpening, popUpOptionsOf, popUpSearchField } from '../../widgets/pop-up.js';
import { saysOpen } from '../../widgets/select-widget.js';
import type { ActionReporter } from './action-reporter.js';
import { plainClick, referToThing } from './clicks.js';
import { chosenIn, textInField } from './field-values.js';

export class Choosing {
  /** The person is typing, and has not picked an option since. */
  isSearching = false;
  /** This is the label of the option that was clicked last. */
  private picked: string | undefined;
  /** Enter has been pressed while these were offered. */
  private offeredAtEnter: string[] | undefined;
  /** These gestures do the same, one click or key at a time. */
  private readonly byHand: Gesture[] = [];
  private hasUntoldText = false;
  private readonly takesText: boolean;

  constructor(
    private readonly control: Element,
    private readonly on: ElementPath,
    private readonly reporter: ActionReporter,
  ) {
    this.takesText = kindOf(control) === 'combobox';
    noteBeforeOpening(asSelectWidget(control));
  }

  get isOpen(): boolean {
    return saysOpen(asSelectWidget(this.control)) ?? this.options().length > 0;
  }

  /** The pop-up, or the search field in that, is where a person goes on with the control. */
  owns(hit: Element): boolean {
    if (!this.isOpen) return false;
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

  optionAt(hit: Element): Element | undefined {
    return this.options().find((each) => contains(each, hit));
  }

  clickControl(): void {
    if (!this.isOpen) this.byHand.push({ action: plainClick, on: this.on });
  }

  /** The result is the action to keep if the page goes before the choice shows. */
  clickOption(option: Element): Action {
    const [label] = labelsOfOption(option);
    const isFirst = this.picked === undefined;
    this.picked = label;
    this.add({ action: plainClick, on: referToThing(pressableIn(option), this.reporter) });
    return isFirst ? { type: 'select', labels: [label] } : this.actionByHand();
  }

  /** Enter takes the option that is marked, which is known only once it shows. */
  pressEnter(): Action {
    this.picked = undefined;
    this.offeredAtEnter = this.options().flatMap(labelsOfOption);
    this.pressKey('Enter');
    return this.actionByHand();
  }

  /** A key that only moves the mark leaves the typed text as the control's value. */
  pressKey(key: string): void {
    const { isSearching } = this;
    this.add({ action: { type: 'press', key } });
    this.isSearching = isSearching && key !== 'Enter';
  }

  /** The result is undefined where the text only searches among the options. */
  type(fill: Action): Action | undefined {
    this.isSearching = this.hasUntoldText = true;
    if (!this.takesText) return undefined;
    return this.hasChosen ? this.actionByHand({ action: fill, on: this.on }) : fill;
  }

  /** This is the choice as the control shows it now. */
  reading(): Action {
    const shown = chosenIn(this.control);
    if (!this.hasChosen) return { type: 'select', labels: shown };
    const labels = this.confirmedAmong(shown);
    return labels && this.takesSelect ? { type: 'select', labels } : this.actionByHand();
  }

  private get hasChosen(): boolean {
    return (this.picked ?? this.offeredAtEnter) !== undefined;
  }

  private get takesSelect(): boolean {
    const last = this.on.at(-1);
    return last?.type !== 'known' || this.reporter.referrer.isKind(last.kind, withOptions);
  }

  /** The result is undefined where what shows is no proof of the choice, as in a search field or a list of commands. */
  private confirmedAmong(shown: string[]): string[] | undefined {
    const { picked } = this;
    const [text = ''] = shown;
    if (shown.length > 1) return shown;
    if (picked === undefined) return this.offeredAtEnter?.includes(text) ? shown : undefined;

    // Several choices may stand in one text. A single one may show otherwise than its option.
    const parts = picked.includes(', ') ? [] : text.split(', ');
    if (parts.length > 1 && parts.includes(picked)) return parts;
    const { face } = choiceFactsOf(this.control, spokenNamesOf(this.control)[0]);
    const isShortened = !this.takesText && text !== '' && picked.includes(text);
    if (face?.type === 'ownName') return this.clickCount === 1 ? [picked] : undefined;
    return text.includes(picked) || isShortened ? [picked] : undefined;
  }

  private get clickCount(): number {
    return this.byHand.filter(({ action, on }) => action.type === 'click' && on !== this.on).length;
  }

  private actionByHand(...more: Gesture[]): Action {
    return { type: 'select', labels: [], byHand: [...this.byHand, ...more] };
  }

  /** What has been typed comes first. */
  private add(gesture: Gesture): void {
    if (this.hasUntoldText) this.byHand.push(this.typing());
    this.isSearching = this.hasUntoldText = false;
    this.byHand.push(gesture);
  }

  private typing(): Gesture {
    if (this.takesText)
      return {
        action: { type: 'fill', text: textInField(this.control), isPassword: false },
        on: this.on,
      };
    const search = popUpSearchField(asSelectWidget(this.control)) as HTMLInputElement | undefined;
    return { action: { type: 'type', text: search?.value ?? '' } };
  }

  private options(): Element[] {
    return popUpOptionsOf(asSelectWidget(this.control));
  }
}
