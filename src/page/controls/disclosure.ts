// A disclosure is anything that expands and collapses, such as a `details`, an accordion or a menu button.
import { translate } from '../../base/reasons.js';
import type { Target } from '../target.js';
import { Unknown } from '../unknown.js';
import { pollFor } from '../waiting.js';
import { click } from './pointer.js';
import { isNode, nodeStateIn, setNodeExpanded } from './tree.js';

export async function isExpandedIn(target: Target): Promise<boolean> {
  if (isNode(target)) return (await nodeStateIn(target)).isExpanded ?? false;
  const { isExpanded } = await target.read('state');
  // A button with no `aria-expanded` has never been expanded: many libraries add it on the first click.
  if (isExpanded === undefined && target.is('disclosure'))
    throw new Unknown(
      translate`${target.name()} does not say whether it is expanded. Click it, and check what it shows.`,
    );
  return isExpanded ?? false;
}

export async function setExpanded(target: Target, wanted: boolean): Promise<void> {
  if (isNode(target)) return setNodeExpanded(target, wanted);
  const { isExpanded } = await target.whenThere('state');
  if (isExpanded === wanted) return;
  if (isExpanded === undefined && !wanted) await isExpandedIn(target);
  await click(target);

  const hasChanged = await pollFor(target.page, target.context.timeout, async () => {
    const now = await target.read('state');
    return (now.isExpanded ?? false) === wanted || undefined;
  });
  if (!hasChanged)
    throw new Error(
      translate`${target.name()} was clicked, and does not say that it is ${wanted ? translate`expanded` : translate`collapsed`}.`,
    );
}
