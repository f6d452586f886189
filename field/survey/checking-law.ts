// A check changes nothing: it sends no write request, leads nowhere, and leaves every value as it was.
import { marked } from './steps.js';

const lacksOption = 'should not have the option "Quagga"';
const checksByKind = {
  select: [lacksOption, 'should not be empty'],
  combobox: [lacksOption],
  menu: [lacksOption],
  tabs: [lacksOption],
};

/**
 * This runs in the page. A page file may call anything a menu or a select, so each list of links and each box that
 * floats is tried as both. `openers` are the app's own drop-downs.
 */
function markLists(openers) {
  const isShown = (each) => each.checkVisibility() && each.offsetHeight > 8;
  const floats = (each) => ['absolute', 'fixed'].includes(getComputedStyle(each).position);
  const isList = (each) =>
    (each.matches('ul') || floats(each)) && each.querySelector('[data-witness], [role=option]');
  const isDropDown = (each) => each.matches(openers) && each.matches('div, span, details');
  const lists = [...document.querySelectorAll('body *')].filter(
    (each) => isShown(each) && (isList(each) || isDropDown(each)),
  );
  return lists.map((list) => {
    if (!list.hasAttribute('data-witness')) list.setAttribute('data-witness', ++window.marks);
    const place = `${list.localName}.${list.getAttribute('class') ?? list.getAttribute('id')}`;
    return { mark: list.getAttribute('data-witness'), place };
  });
}

/** Each check is `{ step, key }`, and the same check of the same thing on another page has the same key. */
export async function checksOn(page, controls, { openers }) {
  const lists = await page.evaluate(markLists, openers);
  const subjects = [
    ...controls.map((control) => ({
      ...control,
      place: `${control.place} ${control.wordings[0]}`,
    })),
    ...lists.flatMap((list) => ['menu', 'select'].map((kind) => ({ ...list, kind }))),
  ];
  return subjects.flatMap(({ kind, mark, place }) =>
    (checksByKind[kind] ?? []).map((check) => ({
      step: `${marked(kind, mark)} ${check} within 300 ms`,
      key: `${kind} ${place} ${check}`,
    })),
  );
}

/** This runs in the page. A field that is added meanwhile, such as a list's search, is not compared. */
function stateOfPage() {
  window.fields ??= [...document.querySelectorAll('input, select, textarea')];
  const valueOf = (field) =>
    field.matches('select')
      ? [...field.selectedOptions].map(({ value }) => value)
      : [field.value, field.checked];
  const values = window.fields.map((field) => `${field.name}=${valueOf(field)}`);
  return [`address ${location.href}`, `document ${performance.timeOrigin}`, ...values];
}

/** The result says what the check changed, and is empty if it changed nothing. */
export async function changesBy(step, { steps, log, settle, app }) {
  const { page } = steps;
  const before = await page.evaluate(stateOfPage);
  const logged = log.length;
  const dialogs = [];
  const noteDialog = (dialog) => dialogs.push(`dialog ${dialog.message()}`);
  page.on('dialog', noteDialog);
  await steps.run(step);
  await settle();
  page.off('dialog', noteDialog);

  const after = await page.evaluate(stateOfPage);
  const isRead = ({ method, url }) => ['GET', 'HEAD'].includes(method) || app.searches?.test(url);
  const writes = log.slice(logged).filter((request) => !isRead(request));
  return [
    ...writes.map(({ method, url }) => `${method} ${url}`),
    ...dialogs,
    ...after.filter((each, index) => each !== before[index]).slice(0, 2),
  ];
}
