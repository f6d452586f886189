// This file turns a person's keys into actions.
import { startReading } from '../../dom/memo.js';
import { matchesCss } from '../../dom/properties.js';
import { hasRole } from '../../dom/roles.js';
import { optionFactsOf } from '../../widgets/option-facts.js';
import { controlAt, groupOf } from '../control-parts.js';
import { soon, type ActionReporter } from './action-reporter.js';
import { intentOf } from './clicks.js';
import type { Entry } from './entries.js';
import type { Fields } from './fields.js';
import {
  actionOfKey,
  isChord,
  isSilent,
  lineCountIn,
  ruleInField,
  ruleOutsideFields,
  type KeyRule,
} from './keys.js';

export class Keyboard {
  private beforeNextKey: (() => void) | undefined;

  constructor(
    private readonly reporter: ActionReporter,
    private readonly fields: Fields,
  ) {}

  keyDown(event: KeyboardEvent, hit: Element): void {
    this.beforeNextKey?.();
    this.beforeNextKey = undefined;
    if (isSilent(event)) return;
    const control = this.fields.entry?.owns(hit) ? this.fields.entry.control : controlAt(hit);
    const entry = this.fields.enter(control);
    if (entry) return this.inField(event, entry);

    const { key } = event;
    const isPlain = !isChord(event) && !event.shiftKey;
    if (control && isPlain && (key === 'Enter' || key === ' '))
      return this.activate(control, event);
    if (control && groupOf(control) && key.startsWith('Arrow')) return this.followFocus();
    // The item that the arrows lead to is clicked by its name.
    if (control && hasRole(control, 'menuitem') && key.startsWith('Arrow')) return;
    const isForControl = key !== 'Escape' && !isChord(event);
    this.press(event, ruleOutsideFields(event), isForControl ? control : undefined);
  }

  private inField(event: KeyboardEvent, entry: Entry): void {
    const { choosing } = entry;
    const isChoosing = choosing && !isChord(event) && (choosing.isOpen || event.key !== 'Enter');
    if (isChoosing && event.key === 'Enter') entry.chose(choosing.pressEnter());
    if (isChoosing && /^Arrow(?:Up|Down)$/.test(event.key)) choosing.pressKey(event.key);
    const rule = isChoosing ? 'never' : ruleInField(event, entry.control);
    if (rule === 'never') return soon(() => entry.read());
    this.press(event, rule, entry.control, entry);
  }

  /** The key is reported at once, since the page may be gone afterwards. It is taken back if it does not count. */
  private press(event: KeyboardEvent, rule: KeyRule, control?: Element, entry?: Entry): void {
    const { reporter } = this;
    const on = entry?.on ?? (control && reporter.refer(control));
    const lines = control && rule === 'unless line break' ? lineCountIn(control) : Infinity;
    this.fields.leave();
    const id = reporter.report(actionOfKey(event), on);
    const undo = (): void => reporter.send({ type: 'undone', id });

    if (rule === 'if handled') setTimeout(() => event.defaultPrevented || undo());
    if (rule !== 'unless line break' || !control) return;
    // The next key may come before any timer, and may empty the field.
    const undoIfBroken = (): unknown => lineCountIn(control) > lines && undo();
    this.beforeNextKey = undoIfBroken;
    soon(undoIfBroken, 'at once');
  }

  private activate(control: Element, event: KeyboardEvent): void {
    const isEnter = event.key === 'Enter';
    // Enter in a tick box sends its form.
    if (isEnter ? hasRole(control, 'checkbox', 'radio') : hasRole(control, 'link'))
      return this.press(event, isEnter ? 'always' : 'if handled', control);
    if (matchesCss(control, '[type=file]')) return;
    const { action, on } = intentOf(control, this.reporter);
    this.fields.noteClick(this.reporter.report(action, on), on);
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
}
