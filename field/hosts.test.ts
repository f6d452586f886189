import { test } from 'vitest';
import { expectDemoToPass, hosts } from '../test/hosts/bdd-hosts.js';

test.each(Object.entries(hosts))('%s runs the parts of the demo suite that it can', (_, host) =>
  expectDemoToPass(host),
);
