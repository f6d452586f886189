// Selects, comboboxes, radio groups and sets of tabs.
import { suggest } from '../../base/names.js';
import { quoted } from '../../base/text.js';
import type { OptionFacts } from '../in-page/options.js';
import { spells, type Spellings } from '../in-page/plain-text.js';
import { heldLeg, partLeg, type Target } from '../target.js';
import { Unknown } from '../unknown.js';
import { pollFor } from '../waiting.js';
import { click } from './pointer.js';

export async function chosenIn(target: Target): Promise<Spellings[]> {
  return (await target.read('choice')).chosen;
}

/** A closed list has no options to read, so it is opened and closed again. */
export async function optionsIn(target: Target): Promise<Spellings[]> {
  const facts = await target.read('choice');
  if (facts.shape !== 'popUp' || facts.isOpen) return facts.options.map(({ labels }) => labels);
  await target.read('beforeEntry');
  await click(target);
  const options = await pollFor(target.page, target.context.timeout, async () => {
    const { value } = await target.askAgain('choice', undefined, [heldLeg]);
    return value?.options.length ? value.options : undefined;
  });
  await target.page.keyboard.press('Escape');
  if (!options) throw new Unknown(`${target.name()} was opened, and shows no options.`);
  return options.map(({ labels }) => labels);
}

export async function choose(target: Target, labels: string[]): Promise<void> {
  const facts = await target.whenThere('choice');
  await target.read('beforeEntry');
  const picked: { label: string }[] = [];
  for (const label of labels) {
    const now = (await target.askAgain('choice', undefined, [heldLeg])).value;
    if (facts.shape === 'popUp' && !now?.isOpen) await target.locator(heldLeg).click();
    if (facts.takesTyping) await target.locator(heldLeg).fill(label);
    let known: OptionFacts[] = [];
    const option = await pollFor(target.page, target.context.timeout, async () => {
      known = (await target.askAgain('choice', undefined, [heldLeg])).value?.options ?? [];
      return (
        known.find((each) => spells(each.labels, label)) ??
        known.find(({ value }) => value === label)
      );
    });
    if (!option)
      throw new Error(
        `There is no option ${quoted(label)}.${suggest(
          label,
          known.map((each) => each.labels[0]),
        )}`,
      );
    picked.push({ label: option.labels[0] });
    if (facts.shape !== 'native')
      await target.locator(heldLeg, partLeg('option', label), partLeg('pointer')).click();
  }
  if (facts.shape !== 'native') return;
  if (labels.length > 1 && !facts.takesSeveral)
    throw new Error('This select takes only one option.');
  await target.locator(partLeg('input')).selectOption(picked);
}
