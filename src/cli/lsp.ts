// `readthrough lsp` starts the language server.
import { startLanguageServer } from '../editor/server.js';
import { serveProtocol } from './support/protocol-process.js';

export function lsp(): Promise<number> {
  return serveProtocol(({ input, output }) => startLanguageServer(input, output));
}
