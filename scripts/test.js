// This runs the lint beside the tests, and fails if either does.
import { exec, spawn } from 'node:child_process';
import { constants, setPriority } from 'node:os';

/** @type {Promise<{ hasPassed: boolean, output: string }>} */
const linted = new Promise((resolve) => {
  const { pid } = exec('npm run lint', { maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
    resolve({ hasPassed: error === null, output: stdout + stderr }),
  );
  // The lint takes only the time that the tests leave, so that it cannot slow a browser into a time-out.
  if (pid !== undefined) setPriority(pid, constants.priority.PRIORITY_LOW);
});

/** @type {Promise<boolean>} */
const tested = new Promise((resolve) =>
  spawn('npx vitest run', { shell: true, stdio: 'inherit' }).on('close', (status) =>
    resolve(status === 0),
  ),
);

const [lint, haveTestsPassed] = await Promise.all([linted, tested]);
console.log(lint.output);
console.log(lint.hasPassed ? 'The lint passed.' : 'The lint failed.');
process.exitCode = lint.hasPassed && haveTestsPassed ? 0 : 1;
