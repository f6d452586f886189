// What a scenario knows of the browser's alerts, confirms and prompts.
import type { SeenDialog } from '../../catalog/context.js';

export interface DialogClaim {
  seen: SeenDialog | undefined;
}

/** For `scenario.state`: the dialogs that coming steps will answer, the one answered last, and one that waits for a step. */
export const dialogs = (): { coming: DialogClaim[]; last?: DialogClaim; open?: SeenDialog } => ({
  coming: [],
});
