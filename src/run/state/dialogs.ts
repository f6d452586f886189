// A scenario keeps track of the browser's alerts, confirms and prompts here.
import type { SeenDialog } from '../../catalog/context.js';

export interface DialogClaim {
  seen: SeenDialog | undefined;
}

/** This scenario state holds the dialogs that coming steps will answer, the last one answered, and an open one. */
export const dialogs = (): { coming: DialogClaim[]; last?: DialogClaim; open?: SeenDialog } => ({
  coming: [],
});
