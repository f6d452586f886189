// An element that is named by its words may stand in a row that a virtual list has not drawn.
import { translate } from '../base/reasons.js';
import { elementStage } from '../shared/element-stage.js';
import { literal } from '../shared/selectors.js';
import type { Target } from './target.js';
import { rowsOfVirtualLists } from './virtual-rows.js';

/** A row's data gives these their names. */
const kindsInRows = ['text', 'link', 'button', 'heading', 'checkbox', 'radio'];

/** An element that the scenario has seen before has gone from where it was, and is not looked for in every row. */
export async function doubtAboutUndrawn(target: Target): Promise<string | undefined> {
  const { segments, spec, context, page, ownName } = target;
  const { css, xpath, testId } = spec.locator;
  const isNamedByWords =
    (css ?? xpath ?? testId) === undefined && kindsInRows.some((kind) => target.is(kind));
  if (!isNamedByWords || context.seen.has(spec)) return undefined;

  const { name } = elementStage({ name: literal(ownName) }, target.kind, '', false).stage;
  const container = segments.length > 1 ? target.upTo(segments.length - 2) : undefined;
  const route = container ? (await container.look('nothing')).route : [];
  const rows = await rowsOfVirtualLists(page, route, { holding: name }, context.settle);
  return rows.some(({ holdsNamed }) => holdsNamed)
    ? translate`"${ownName}" stands in a row that the list has not drawn. Name that row, as in: the "${ownName}" row of "…"`
    : undefined;
}
