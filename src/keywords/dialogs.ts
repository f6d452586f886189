import { translate } from '../base/reasons.js';
import { quoted } from '../base/text.js';
import type { SeenDialog, StepContext } from '../catalog/context.js';
import { defineAssertion, defineKeyword, type ObserveContext } from '../catalog/define.js';
import { Unknown } from '../page/unknown.js';
import { waitFor } from '../page/waiting.js';
import { dialogs } from '../run/state/dialogs.js';
import { comparable, includesText } from '../shared/plain-text.js';
import { refuseEmpty, requireText, stateFinding } from './support/assertion.js';

function claim({ scenario }: StepContext, answer: { accept: boolean; text?: string }): void {
  scenario.state(dialogs).coming.push(scenario.claimDialog(answer));
}

async function answered(context: StepContext): Promise<SeenDialog> {
  const state = context.scenario.state(dialogs);
  const next = (state.last = state.coming.shift());
  return waitFor(
    context,
    translate`No dialog opened. Put this step right after the one that opens the dialog.`,
    () => next?.seen,
  );
}

function dialogMessage({ scenario }: ObserveContext): string {
  const { coming, last, open } = scenario.state(dialogs);
  const message = (open ?? (coming[0] ?? last)?.seen)?.message;
  if (message === undefined) throw new Unknown(translate`There was no dialog.`);
  return message;
}

export const dialogSteps = [
  defineKeyword({
    name: 'acceptDialog',
    phrase: 'I accept the dialog',
    says: 'Accepts the dialog',
    description:
      'Write this after the step that opens an alert, confirm or prompt. If several open, write one answer for each, in order.',
    traits: { isAboutDialog: true },
    prepare: (context) => claim(context, { accept: true }),
    run: answered,
  }),
  defineKeyword({
    name: 'dismissDialog',
    phrase: 'I dismiss the dialog',
    says: 'Dismisses the dialog',
    traits: { isAboutDialog: true },
    prepare: (context) => claim(context, { accept: false }),
    run: answered,
  }),
  defineKeyword({
    name: 'answerDialog',
    phrase: 'I answer the dialog with {value}',
    says: 'Answers the dialog with {value}',
    example: 'I answer the dialog with "Holiday list"',
    traits: { isAboutDialog: true },
    prepare: (context, { value }) => claim(context, { accept: true, text: value }),
    async run(context) {
      const { type, message } = await answered(context);
      if (type !== 'prompt')
        throw new Error(
          translate`The dialog ${quoted(message)} has no field to answer in. Accept or dismiss it.`,
        );
    },
  }),
  defineAssertion({
    name: 'expectDialog',
    phrase: 'the dialog should say {value}',
    says: 'Expects the dialog to say {value}',
    saysNot: 'Expects the dialog not to say {value}',
    description:
      'Checks the dialog that the next step answers. If no such step follows, it checks the last dialog.',
    example: 'the dialog should say "Delete Ada?"',
    intrusive: true,
    traits: {
      shownWords: { value: 'text' },
      isAboutDialog: true,
      asks: { reads: 'dialog', expects: { value: 'whole' } },
    },
    observe: dialogMessage,
    judge: (message, { value }) =>
      stateFinding(comparable(message) === comparable(value), quoted(value), quoted(message)),
  }),
  defineAssertion({
    name: 'expectDialogContains',
    phrase: 'the dialog should contain {value}',
    says: 'Expects the dialog to contain {value}',
    saysNot: 'Expects the dialog not to contain {value}',
    example: 'the dialog should contain "Delete"',
    intrusive: true,
    traits: {
      shownWords: { value: 'text' },
      isAboutDialog: true,
      asks: { reads: 'dialog', expects: { value: 'part' } },
    },
    check: ({ value }) => refuseEmpty(value),
    observe: dialogMessage,
    judge: (message, { value }) =>
      stateFinding(
        includesText([message], requireText(value)),
        translate`containing ${quoted(value)}`,
        quoted(message),
      ),
  }),
];
