// This serves the app that APP names, and prints its address. It is for the benchmarks, and for looking at an app by hand.
import { apps } from './index.js';
import { startApp } from './start.js';

const app = apps.find(({ name }) => name === process.env.APP);
if (!app) throw new Error(`Set APP to one of: ${apps.map(({ name }) => name).join(', ')}.`);

const { url, stop } = await startApp(app);
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);
console.log(url);
