#!/usr/bin/env node
// The command line's entry. It turns whatever a command throws into a message and status 2.
import { CommanderError } from 'commander';
import { messageOf, ProblemError, UsageError } from '../base/problem.js';
import { formatProblems } from '../source/format-problem.js';
import { diskTexts } from '../source/texts.js';
import { program } from './program.js';

// A reader such as `head` may close the pipe early; the exit status must still be the command's
// own.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

function explain(error: unknown): string {
  if (error instanceof UsageError)
    return formatProblems(error.problems, diskTexts(process.cwd())) + error.message;
  if (error instanceof ProblemError)
    return formatProblems([error.problem], diskTexts(process.cwd())).trimEnd();
  const isSystemError = error instanceof Error && 'syscall' in error;
  if (isSystemError) return messageOf(error);
  const details = error instanceof Error ? error.stack : String(error);
  return `Readthrough failed, which is a fault of its own:\n${details}`;
}

try {
  if (!process.features.require_module)
    throw new UsageError(
      `Readthrough needs Node 20.19, or 22.12 or later, and this is ${process.version}. Install a newer one.`,
    );
  await program().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    // Commander has printed its own message. It also throws after --help and --version.
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    process.stderr.write(`${explain(error)}\n`);
    process.exitCode = 2;
  }
}
