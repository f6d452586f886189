// This file reads what is chosen in a select, a combobox, a radio group or a set of tabs, and what could be.
import { translate } from '../../base/reasons.js';
import { quoted } from '../../base/text.js';
import { wordings } from '../../in-page/guesses.js';
import type { ChoiceFacts, FieldValue, OptionFacts } from '../../shared/facts.js';
import { spells, type Spellings } from '../../shared/plain-text.js';
import type { Target } from '../target.js';
import { Unknown } from '../unknown.js';
import { whileOpen } from './pop-up.js';

export async function choiceIn(target: Target): Promise<ChoiceFacts> {
  const facts = await target.read('choice', target.ownName);
  const { chosen, options, choose } = target.kind?.operations ?? {};
  const isGroup = target.is('radiogroup') || target.is('tabs');
  if (isGroup && facts.shape === 'popUp' && !(chosen ?? options ?? choose))
    throw new Unknown(
      translate`${target.name()} shows no radio buttons or tabs that can be read. Give it a kind with "choose" and "chosen".`,
    );
  // A menu's locator may find the open list, and a click on that would choose from it.
  if (target.is('menu') && facts.shape === 'popUp' && !facts.isKnownToOpen && !(options ?? choose))
    throw new Unknown(
      translate`${target.name()} shows no items that can be read, and nothing says that a click would open it. Point its locator at the button or at the list.`,
    );
  return facts;
}

function asSpellings(labels: string | string[] | null | undefined): Spellings[] {
  return [labels ?? []]
    .flat()
    .filter(Boolean)
    .map((label) => [label]);
}

/**
 * With `isCareful`, a trigger's words are held against the options even where they look like a choice. A step that
 * `provesAbsence` needs that too where the words may be the control's name.
 */
export async function chosenIn(
  target: Target,
  { isCareful = false, provesAbsence = false } = {},
): Promise<Spellings[]> {
  const facts = await choiceIn(target);
  const own = target.kind?.operations.chosen;
  if (own) return asSpellings(await own(target.locator()));
  if (facts.shape === 'inline') return selectedAmong(facts.options, target);

  const { face, chosen, isTyped, hasSearch, isDisabled } = facts;
  const texts = chosen.map(([text]) => text);
  const isUnclear = (text: string): boolean =>
    wordings.prompt.test(text) ||
    wordings.choiceSummary.test(text) ||
    (texts.length === 1 && wordings.choiceSeparator.test(text));
  const options = (): Promise<OptionFacts[]> => whileOpen(target, (popUp) => popUp.options());

  if (facts.makesTags && !face && !texts.some(isUnclear)) return chosen;
  if (facts.shape === 'native' || isTyped) return chosen;
  if (face?.type === 'ownName') return selectedAmong(isDisabled ? [] : await options(), target);
  if (face?.type === 'likelyPrompt') {
    const offered = isDisabled ? [] : await options();
    if (offered.length === 0) throw showsNoChoice(target);
    return offered.filter(({ labels }) => spells(labels, face.text)).map(({ labels }) => labels);
  }
  // A list that is searched, or takes several choices, need not have what is chosen.
  const mayLackChoice = hasSearch || facts.takesSeveral;
  const needsOptions =
    texts.some(isUnclear) || (isCareful && !mayLackChoice) || (provesAbsence && face !== undefined);
  if (texts.length === 0 || !needsOptions) return chosen;
  return heldAgainst(isDisabled ? [] : await options(), chosen, target);
}

function showsNoChoice(target: Target): Unknown {
  return new Unknown(
    translate`${target.name()} does not show what is chosen. Check what the choice does, or give it a kind with "chosen".`,
  );
}

/** Where no option says whether it is chosen, none being marked proves nothing. */
function selectedAmong(options: OptionFacts[], target: Target): Spellings[] {
  if (options.every(({ isSelected }) => isSelected === undefined)) throw showsNoChoice(target);
  return options.filter(({ isSelected }) => isSelected).map(({ labels }) => labels);
}

/** Only the options tell "Basil, Olives" from "Korea, Republic of", and a prompt from a choice. */
function heldAgainst(options: OptionFacts[], shown: Spellings[], target: Target): Spellings[] {
  const texts = shown.map(([text]) => text);
  const isOption = (text: string): boolean => options.some(({ labels }) => spells(labels, text));
  const selected = options.filter(({ isSelected }) => isSelected).map(({ labels }) => labels);
  if (texts.every(isOption)) return shown;
  if (texts.some((text) => wordings.choiceSummary.test(text))) {
    if (selected.length > 0) return selected;
    throw new Unknown(
      translate`${target.name()} shows only ${quoted(texts.join(' '))}, and its options do not say which are chosen.`,
    );
  }

  const [text = ''] = texts;
  if (texts.length === 1 && wordings.prompt.test(text)) return selected;
  const parts = texts.length === 1 ? text.split(wordings.choiceSeparator) : texts;
  if (parts.length > 1 && (parts.every(isOption) || options.length === 0))
    return [...asSpellings(parts), ...(options.length === 0 ? shown : [])];
  if (selected.length > 0) return selected;
  // A list may leave out what is chosen, or have only what a search has found.
  return shown;
}

export async function optionsIn(target: Target): Promise<Spellings[]> {
  const facts = await choiceIn(target);
  const own = target.kind?.operations.options;
  if (own) return asSpellings(await own(target.locator()));
  if (facts.shape !== 'popUp')
    return facts.options.filter(({ isNotice }) => !isNotice).map(({ labels }) => labels);

  requireEnabled(target, facts);
  const all = await whileOpen(target, (popUp) => popUp.options());
  const options = all.filter(({ isNotice }) => !isNotice);
  if (options.length === 0)
    throw new Unknown(translate`${target.name()} was opened, and shows no options.`);
  return options.map(({ labels }) => labels);
}

/** This gives the options that were met while looking for one, also with the control's search. */
export async function optionsAround(target: Target, label: string): Promise<Spellings[]> {
  const facts = await choiceIn(target);
  if (target.kind?.operations.options) return optionsIn(target);
  const isWanted = ({ labels }: OptionFacts): boolean => spells(labels, label);
  if (facts.shape !== 'popUp') {
    const isMissing = facts.shape === 'inline' && !facts.options.some(isWanted);
    if (isMissing && (await target.read('showsAmongOptions', label)))
      throw strayOption(target, label);
    return facts.options.map(({ labels }) => labels);
  }

  requireEnabled(target, facts);
  const { known, hasNotice } = await whileOpen(target, async (popUp) => {
    const { found, known: met } = await popUp.find(label, isWanted);
    if (!found && (await popUp.showsWords(label))) throw strayOption(target, label);
    return {
      known: met.filter((each) => !each.isNotice || isWanted(each)),
      hasNotice: await popUp.isOpen(),
    };
  });
  if (known.length === 0 && !hasNotice)
    throw new Unknown(translate`${target.name()} was opened, and shows no options.`);
  // Some lists leave out what is chosen.
  const showsChoice = !facts.isTyped && !target.is('button') && !target.is('link');
  const all = [
    ...known.map(({ labels }) => labels),
    ...(showsChoice ? facts.chosen.filter(([text]) => !wordings.prompt.test(text)) : []),
  ];
  return [...new Map(all.map((labels) => [labels[0], labels])).values()];
}

function strayOption(target: Target, label: string): Unknown {
  return new Unknown(
    translate`${target.name()} shows ${quoted(label)}, but not as one of the lines that were taken for its options. Give it a kind with "options".`,
  );
}

function requireEnabled(target: Target, { isDisabled }: ChoiceFacts): void {
  if (isDisabled)
    throw new Unknown(translate`${target.name()} is disabled, so its options cannot be seen.`);
}

/** A select's value is what it shows as chosen. A native select gives undefined, since it is read as a field. */
export async function choiceAsValue(
  target: Target,
  isCareful: boolean,
): Promise<FieldValue | undefined> {
  const { shape, chosen: shown } = await choiceIn(target);
  if (shape === 'native' && !target.kind?.operations.chosen) return undefined;
  const chosen = await chosenIn(target, { isCareful });
  if (chosen.length === 0) return { values: [''], isEmpty: true, isPassword: false };
  const joinedUp = [chosen, shown].flatMap((each) =>
    [', ', ' '].map((mark) => each.map(([label]) => label).join(mark)),
  );
  const [first = '', ...others] = new Set([
    ...joinedUp.filter(Boolean),
    ...(chosen.length === 1 ? chosen.flat() : []),
  ]);
  return { values: [first, ...others], isEmpty: false, isPassword: false };
}
