// This file reads what the app itself says has gone wrong. It is asked only after a step has failed.
import type { Complaint } from '../../shared/facts.js';
import { cleaned, includesText } from '../../shared/plain-text.js';
import type { GoneText } from '../../shared/work.js';
import { changeOf } from '../activity/changes.js';
import { askWatchers } from '../activity/watchers.js';
import { hasClass } from '../dom/classes.js';
import { matchesCss } from '../dom/properties.js';
import { isField } from '../dom/roles.js';
import { ancestry, descendants, selfAndDescendants } from '../dom/tree.js';
import { classNames } from '../guesses.js';
import { holdsField } from '../naming/nearby-labels.js';
import { spokenNamesOf } from '../naming/spoken-names.js';
import { piecesOf } from '../text/pieces.js';
import { joined, showsWords, wordPieces } from '../text/spellings.js';
import { isControlVisible } from '../visibility/control-visibility.js';
import { isGreen } from '../visibility/looks.js';
import { isPressable } from './pressables.js';
import { ownValidityOf } from './validity.js';

/** Reading a field's error takes time, and a grid may have thousands of fields. */
const maxFields = 200;

export function complaintsIn(body: Element): Complaint[] {
  const fieldErrors = fieldErrorsIn(body);
  const isOfField = ({ text }: Complaint): boolean =>
    fieldErrors.some((error) => includesText([error.text], text));
  const alerts = [...shownAlertsIn(body), ...goneAlerts()];
  return [...alerts.filter((alert) => !isOfField(alert)), ...fieldErrors];
}

function fieldErrorsIn(body: Element): Complaint[] {
  const fields = descendants(body, (each) => isField(each) && isControlVisible(each));
  return fields.slice(0, maxFields).flatMap((field) => {
    // A required field is invalid from the start, but nobody is told so before trying to send its form.
    const unseen = matchesCss(field, ':user-invalid')
      ? undefined
      : cleaned((field as HTMLInputElement).validationMessage ?? '');
    const text = ownValidityOf(field).errors.find((error) => error !== unseen);
    return text ? { text, field: spokenNamesOf(field)[0] ?? '' } : [];
  });
}

function shownAlertsIn(body: Element): Complaint[] {
  return descendants(body, isAlert, { outermost: true })
    .filter((alert) => !isGoodNews(alert))
    .map((alert) => ({
      text: joined(wordPieces(piecesOf(alert))),
      isUntouched: changeOf(alert, undefined) === 'untouched',
    }));
}

/** The class of an error is also given to a field's wrapper, and to a button or row that is merely red. */
function isAlert(element: Element): boolean {
  if (matchesCss(element, '[role=alert]')) return showsWords(element);
  const isRedThing = (): boolean =>
    holdsField(element) ||
    ancestry(element).some((each) => isPressable(each) || matchesCss(each, 'tr, [role=row]'));
  return hasClass(element, 'error') && showsWords(element) && !isRedThing();
}

function isGoodNews(alert: Element): boolean {
  const marked = [...ancestry(alert).slice(0, 2), ...selfAndDescendants(alert, showsWords)];
  return isGreen(alert) || marked.some((each) => hasClass(each, 'success'));
}

/** A toast may well have gone by the time a check gives up. */
function goneAlerts(): Complaint[] {
  const wasAlert = ({ roles, classes }: GoneText): boolean =>
    (roles.includes('alert') || classes.some((name) => classNames.error.test(name))) &&
    !classes.some((name) => classNames.success.test(name));
  const texts = (askWatchers('goneTexts') ?? []).filter(wasAlert).map(({ text }) => cleaned(text));
  return texts.filter(Boolean).map((text) => ({ text }));
}
