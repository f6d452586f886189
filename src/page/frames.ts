// This asks the reader whether a frame shows. Only the document around a frame can tell, and it may be of another origin.
import type { Frame } from '@playwright/test';
import { engineName, visibleFrame } from '../shared/protocol.js';

/** A frame shows if it and every frame around it do. */
export async function isFrameShown(frame: Frame): Promise<boolean> {
  const parent = frame.parentFrame();
  if (!parent) return true;
  const element = await frame.frameElement();
  const match = await element.$(`${engineName}=${visibleFrame}`);
  await Promise.all([element.dispose(), match?.dispose()]);
  return match !== null && isFrameShown(parent);
}
