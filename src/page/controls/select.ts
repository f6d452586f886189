// This file chooses in a select, a combobox, a radio group or a set of tabs.
import { suggest } from '../../base/names.js';
import { translate } from '../../base/reasons.js';
import { quoted } from '../../base/text.js';
import { wordings } from '../../in-page/guesses.js';
import type { ChoiceFacts, OptionFacts } from '../../shared/facts.js';
import { spells, type Spellings } from '../../shared/plain-text.js';
import { stageToPart, stageToTracked, type Target } from '../target.js';
import { pollFor } from '../waiting.js';
import { choiceIn, chosenIn } from './choice.js';
import { confirm, outcomeOf } from './confirming.js';
import { chooseFromMenu } from './menu.js';
import { mayCloseTab } from './pointer.js';
import { PopUp } from './pop-up.js';
import { addTag } from './tag-field.js';
import { isTree, selectNode } from './tree.js';
import { whenUsable } from './usable.js';

const named =
  (label: string) =>
  (option: OptionFacts): boolean =>
    spells(option.labels, label);

function noSuchOption(label: string, known: OptionFacts[]): Error {
  return new Error(
    translate`There is no option ${quoted(label)}.${suggest(
      label,
      known.filter(({ isNotice }) => !isNotice).map(({ labels }) => labels[0]),
    )}`,
  );
}

export async function choose(target: Target, labels: string[]): Promise<void> {
  if (target.is('menu') && !target.kind?.operations.choose) return chooseFromMenu(target, labels);
  if (isTree(target)) {
    for (const path of labels) await selectNode(target, path);
    return;
  }
  const before = await target.untilKnown(() => choiceIn(target));
  const own = target.kind?.operations.choose;
  if (own || before.shape === 'popUp') await target.read('beforeEntry');
  else await whenUsable(target, 'keys', 'beforeEntry');

  let picked = labels;
  let known = before.options;
  if (own) for (const label of labels) await own(target.locator(), label);
  else if (before.shape === 'popUp')
    ({ picked, known } = await chooseInPopUp(target, labels, before));
  else picked = await chooseInPlace(target, labels, before);
  await confirm(target, () => complaintAbout(target, picked, before, known));
}

/** The options are on the page, though they may arrive late. The result has their labels, since a step may give a value. */
async function chooseInPlace(
  target: Target,
  labels: string[],
  { shape, takesSeveral, hasSearch }: ChoiceFacts,
): Promise<string[]> {
  if (shape === 'native' && labels.length > 1 && !takesSeveral)
    throw new Error(translate`This select takes only one option.`);
  const picked: string[] = [];
  for (const label of labels) {
    let known: OptionFacts[] = [];
    const option = await pollFor(target.page, target.context.timeout, async () => {
      known = (await target.askAgain('choice', undefined, [stageToTracked])).value?.options ?? [];
      return known.find(named(label)) ?? known.find(({ value }) => value === label);
    });
    if (!option) throw noSuchOption(label, known);
    picked.push(option.labels[0]);
    if (shape !== 'native' && !(takesSeveral && option.isSelected))
      await mayCloseTab(
        target,
        target
          .locator(stageToTracked, stageToPart('option', label), stageToPart('pointer'))
          .click(),
      );
  }
  if (shape !== 'native') return picked;
  const field = target.locator(stageToTracked, stageToPart('input'));
  // A field with a datalist takes its suggestion as text.
  if (hasSearch) await field.fill(picked.join());
  else await field.selectOption(picked.map((label) => ({ label })));
  return picked;
}

async function chooseInPopUp(
  target: Target,
  labels: string[],
  before: ChoiceFacts,
): Promise<{ picked: string[]; known: OptionFacts[] }> {
  if (before.isDisabled) await whenUsable(target, 'click', 'state');

  // A second click would take an option off again.
  const shown = before.isTyped
    ? []
    : before.chosen.flatMap((chip) => [...chip, ...chip[0].split(wordings.choiceSeparator)]);
  const popUp = new PopUp(target);
  const all: OptionFacts[] = [];
  let isOpen = false;
  for (const label of labels) {
    if (before.chosen.some((chip) => spells(chip, label)) && !before.isTyped) continue;
    if (before.makesTags && !before.hasSearch) {
      await addTag(target, label);
      continue;
    }
    if (!isOpen) await popUp.open();
    const timeout = before.makesTags ? undefined : target.context.timeout;
    const { found, known } = await popUp.find(label, named(label), timeout);
    all.push(...known);
    // Enter would take another option that is marked, and a list that says "No options" takes no new ones.
    if (!found && before.makesTags && !(await popUp.hasLines())) {
      await addTag(target, label);
      isOpen = false;
      continue;
    }
    if (!found || found.isDisabled) {
      await popUp.close();
      throw found
        ? new Error(translate`The option ${quoted(label)} is disabled.`)
        : noSuchOption(label, known);
    }
    // A list that only ticks its options takes a chosen one off again too.
    const isChosen = found.isSelected && (spells(shown, label) || before.face?.type === 'ownName');
    if (!isChosen) await popUp.pick(label);
    isOpen = isChosen || !(await popUp.awaitClosing());
  }
  if (isOpen) await popUp.confirm();
  if (all.length > 0) await popUp.close();
  return { picked: labels, known: all };
}

/** A trigger may word its choice in its own way, and a select that starts something may go back to its prompt. */
async function complaintAbout(
  target: Target,
  labels: string[],
  before: ChoiceFacts,
  known: OptionFacts[],
): Promise<string | undefined> {
  const { value: facts } = await target.askAgain('choice', target.ownName, [stageToTracked]);
  const hasOwnReading = target.kind?.operations.chosen !== undefined;
  // Some controls never show their choice, and then the click on the option is all that can be known.
  const showsNoChoice =
    facts?.face?.type === 'ownName' ||
    (facts?.shape === 'inline' &&
      facts.options.every(({ isSelected }) => isSelected === undefined));
  if (!facts || (showsNoChoice && !hasOwnReading)) return undefined;
  const chosen = hasOwnReading ? await chosenIn(target) : facts.chosen;
  const isExact = hasOwnReading || facts.shape !== 'popUp';
  const parts = chosen.flatMap((each) =>
    isExact ? each : [...each, ...each[0].split(wordings.choiceSeparator)],
  );
  const missing = labels.find(
    (label) => !spells(parts, label) && !chosen.some((each) => spells(each, label)),
  );
  if (missing === undefined) return undefined;

  const textOf = (all: Spellings[]): string => all.map(([text]) => text).join(', ');
  const showsOptions = parts.length > 0 && parts.some((part) => known.some(named(part)));
  const hasChanged = textOf(facts.chosen) !== textOf(before.chosen);
  if (!isExact && hasChanged && !showsOptions && chosen.length > 0) return undefined;
  const isAtPrompt =
    facts.shape === 'native'
      ? facts.options[0]?.isSelected && !facts.options[0].value
      : !showsOptions;
  const saysNothing = facts.shape === 'inline' && !hasOwnReading && chosen.length === 0;
  if (
    isAtPrompt &&
    !hasOwnReading &&
    (saysNothing || !hasChanged) &&
    (await outcomeOf(target))?.hasNewText
  )
    return undefined;
  return translate`${quoted(missing)} was chosen, and ${target.name()} shows ${chosen.length > 0 ? quoted(textOf(chosen)) : translate`nothing as chosen`}.`;
}
