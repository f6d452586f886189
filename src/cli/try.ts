// `readthrough try` keeps a browser open, and performs each step as it is typed.
import { Trying, type Reply, type TryOptions } from '../author/client/trying.js';
import { UsageError } from '../base/problem.js';
import { stopSignals } from '../base/process.js';
import { explainError } from './support/explain-error.js';
import { print, printNotice } from './support/output.js';
import { StepPrompt } from './support/step-prompt.js';

const help = `Type a step to perform it; Tab completes it. Ctrl-D ends.
  :look [WORDS]      what is on the screen
  :steps             the steps that have been kept
  :save FILE TITLE   adds them to a file, as a scenario`;

export async function trySteps([where]: string[], options: TryOptions): Promise<number> {
  const root = process.cwd();
  const { trying, opening } = await Trying.start(root, where, options);
  let { hasFailed } = opening;
  if (opening.text) print(`${opening.text}\n`);
  if (process.stdin.isTTY) printNotice(help);

  const prompt = new StepPrompt(root, trying.kept);
  for (const signal of stopSignals) process.once(signal, () => prompt.close());
  for (let line = await prompt.next(); line !== undefined; line = await prompt.next()) {
    if (/^\s*(?:#|$)/.test(line)) continue;
    const reply = await obey(line.trim(), trying).catch((error: unknown): Reply => ({
      text: `✗ ${trying.mask(explainError(error))}`,
      hasFailed: true,
    }));
    hasFailed ||= reply.hasFailed;
    print(`${reply.text}\n`);
  }

  const failure = await trying.close();
  if (failure !== undefined) print(`✗ ${failure}\n`);
  return hasFailed || failure !== undefined ? 1 : 0;
}

/** The file may stand in quotes, and so may the title. */
const saveCommand = /^:save\s+(?:"([^"]+)"|(\S+))\s+(?:"(.*)"|(.+))$/;

async function obey(line: string, trying: Trying): Promise<Reply> {
  if (!line.startsWith(':')) return trying.perform(line);
  const done = (text: string): Reply => ({ text, hasFailed: false });
  if (/^:look(?:\s|$)/.test(line)) return done(await trying.look(line.slice(':look'.length)));
  if (line === ':steps')
    return done(trying.mask(trying.kept.map(({ text }) => `  ${text}`).join('\n')));
  if (line === ':help') return done(help);
  const [, quotedFile, file, quotedTitle, title] = saveCommand.exec(line) ?? [];
  if ((quotedFile ?? file) === undefined) throw new UsageError(`"${line}" is no command.\n${help}`);
  return done(await trying.save(quotedFile ?? file ?? '', quotedTitle ?? title ?? ''));
}
