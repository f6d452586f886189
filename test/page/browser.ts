// This registers the reader as Playwright's selector engine, straight from src/, in the browser that the tests share.
import { selectors } from '@playwright/test';
import { engineName } from '../../src/shared/protocol.js';
import { bundleOf } from '../in-page/harness.js';

const content = `(() => { ${await bundleOf(['engine/main.ts'])}; return reader.engine; })()`;
await selectors.register(engineName, { content }, { contentScript: true });

export { browser } from '../in-page/harness.js';
