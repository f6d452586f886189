// `readthrough mcp` serves the Model Context Protocol.
import { readFileSync } from 'node:fs';
import type { ServerContext, StandardSchemaWithJSON } from '@modelcontextprotocol/server';
import type { Reply, TryOptions } from '../author/client/trying.js';
import { lazy, packageFile } from '../base/library.js';
import { suggest } from '../base/names.js';
import { stopSignals } from '../base/process.js';
import { explainError } from './support/explain-error.js';
import { Tools, type Arguments, type Call, type Tool } from './support/mcp-tools.js';
import { serveProtocol, type Streams } from './support/protocol-process.js';

const sdk = lazy<
  typeof import('@modelcontextprotocol/server') &
    typeof import('@modelcontextprotocol/server/stdio')
>('@modelcontextprotocol/server');

/** The limit is in characters, and is low because an assistant pays for each one. */
const maxResult = 6_000;

/** A client may give up on a call that is silent for long, so a sign of life goes out this often, in milliseconds. */
const progressInterval = 5_000;
/** Clean-ups get this many milliseconds once the client has gone. */
const closingTime = 30_000;

export function mcp(_: string[], options: TryOptions): Promise<number> {
  return serveProtocol((streams) => serve(streams, options));
}

function serve({ input, output }: Streams, options: TryOptions): void {
  const { McpServer, StdioServerTransport, serveStdio } = sdk();
  const tools = new Tools(process.cwd(), options);
  const { version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as {
    version: string;
  };
  const closing = new AbortController();
  // There is one browser, so calls take turns.
  let turn: Promise<unknown> = Promise.resolve();

  const inTurn = async (
    use: (call: Call) => Promise<Reply>,
    context: ServerContext,
  ): Promise<Reply> => {
    const signal = AbortSignal.any([context.mcpReq.signal, closing.signal]);
    const sendProgress = progressSender(context);
    const report = (message: string): void => sendProgress(tools.mask(message));
    const beating = setInterval(sendProgress, progressInterval);
    const reply = turn
      .then(() => (signal.aborted ? cancelled : use({ signal, report })))
      .catch((error: unknown): Reply => ({ text: explainError(error), hasFailed: true }));
    turn = reply;
    return reply.finally(() => clearInterval(beating));
  };

  const createServer = (): InstanceType<typeof McpServer> => {
    const server = new McpServer({ name: 'readthrough', version });
    for (const [name, tool] of Object.entries(tools.all)) {
      const { description } = tool;
      const inputSchema = inputSchemaOf(tool);
      server.registerTool(name, { description, inputSchema }, async (args: Arguments, context) => {
        const { text, hasFailed } = await inTurn((call) => tool.use(args, call), context);
        return {
          content: [{ type: 'text' as const, text: shortened(tools.mask(text)) }],
          isError: hasFailed,
        };
      });
    }
    return server;
  };
  serveStdio(createServer, { transport: new StdioServerTransport(input, output) });

  const end = (): void => {
    if (closing.signal.aborted) return;
    closing.abort();
    setTimeout(() => process.exit(1), closingTime);
    void turn.then(() => tools.closeBrowser()).finally(() => process.exit(0));
  };
  input.once('end', end).once('close', end);
  for (const signal of stopSignals) process.on(signal, end);
}

/** The schema refuses an unknown argument too, but would not say which it is. */
function inputSchemaOf({
  properties = {},
  required,
}: Tool): StandardSchemaWithJSON<Arguments, Arguments> {
  const { '~standard': standard } = sdk().fromJsonSchema<Arguments>({
    type: 'object',
    properties,
    required,
    additionalProperties: false,
  });
  const known = Object.keys(properties);
  const validate: typeof standard.validate = (given) => {
    const unknown = Object.keys(given ?? {}).find((name) => !known.includes(name));
    if (unknown === undefined) return standard.validate(given);
    const hint = suggest(unknown, known) || ` This tool takes: ${known.join(', ')}.`;
    return { issues: [{ message: `There is no argument "${unknown}".${hint}` }] };
  };
  return { '~standard': { ...standard, validate } };
}

const cancelled: Reply = { text: 'The call was cancelled.', hasFailed: true };

/** Progress goes only to a client that has asked for it. */
function progressSender({ mcpReq }: ServerContext): (message?: string) => void {
  const progressToken = mcpReq._meta?.progressToken;
  let progress = 0;
  return (message) => {
    if (progressToken === undefined || mcpReq.signal.aborted) return;
    const params = { progressToken, progress: ++progress, message: message?.slice(0, 200) };
    mcpReq.notify({ method: 'notifications/progress', params }).catch(() => undefined);
  };
}

/** The end is kept too, since it holds the summary. */
function shortened(whole: string): string {
  if (whole.length <= maxResult) return whole;
  const [start, end] = [
    whole.slice(0, maxResult * 0.8).replace(/\n.*$/, ''),
    whole.slice(-maxResult * 0.2).replace(/^.*\n/, ''),
  ];
  return `${start}\n… ${whole.length - start.length - end.length} characters are left out. Ask for less.\n${end}`;
}
