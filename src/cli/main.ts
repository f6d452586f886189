#!/usr/bin/env node
// The command line starts here. Whatever a command throws becomes a message and exit status 2.
import Module from 'node:module';
import { CommanderError } from 'commander';
import { UsageError } from '../base/problem.js';
import { outlastClosedOutput } from '../base/process.js';
import { program } from './program.js';
import { explainError } from './support/explain-error.js';

outlastClosedOutput();

// From Node 22 on, the commands' compiled code is kept from one start to the next.
(Module as { enableCompileCache?: () => void }).enableCompileCache?.();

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
    process.stderr.write(`${explainError(error)}\n`);
    process.exitCode = 2;
  }
}
