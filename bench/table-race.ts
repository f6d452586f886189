import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { median, programs, writeProject } from './measure.js';
import type { Races } from './table.js';

const sizes = [100, 1_000, 10_000];

function page(rows: number): string {
  const body = Array.from(
    { length: rows },
    (_, row) => `<tr><td>Order ${row}<td>Ada<td>${row}<td><button>Ship</button>`,
  );
  return `<table aria-label=Orders><tr><th>Order<th>Customer<th>Total<th>Action${body.join('')}</table>`;
}

const work = {
  counting: (rows: number): string => `"Orders" should have ${rows} rows`,
  naming: (rows: number): string =>
    `the "Total" cell in the "Order ${rows - 1}" row of "Orders" should have text "${rows - 1}"`,
};

/** Times one step on a freshly opened page, by the run's own log. */
export const tableRaces: Races = {
  tables: (rounds) =>
    Object.entries(work).map(([name, step]) => {
      const scenarios = Array.from({ length: rounds }).flatMap(() =>
        sizes.map(
          (rows) =>
            `Scenario: ${rows}\n* I go to "file:data/${rows}.html"\n* "Orders" should be visible\n* ${step(rows)}\n`,
        ),
      );
      const folder = writeProject('tables', {
        ...Object.fromEntries(sizes.map((rows) => [`data/${rows}.html`, page(rows)])),
        'pages/orders.yaml': 'page: Orders\nelements: { Orders: table }',
        'features/orders.feature': `Feature: Orders\n${scenarios.join('')}`,
      });
      execFileSync(process.execPath, [programs.readthrough, 'run', '--workers', '1'], {
        cwd: folder,
        stdio: 'pipe',
      });
      const blocks = readFileSync(path.join(folder, 'reports/run.log'), 'utf8')
        .trim()
        .split('\n\n');
      const lastSteps = blocks.map((block) => Number(/(\d+) ms .*$/.exec(block)?.[1]));
      const [few = 0, many = 0, most = 0] = sizes.map((_, size) =>
        median(lastSteps.filter((_, index) => index % sizes.length === size)),
      );
      return `| ${name} rows: 1,000 over 100 | ${many} ms; 10,000: ${most} ms | ${few} ms | ${(many / few).toFixed(2)} |`;
    }),
};
