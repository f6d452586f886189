// Vitest runs this before each test file. Other modules load once in a worker, so a hook of theirs would serve one file.
import { afterAll } from 'vitest';
import { runCleanUps } from './clean-ups.js';

afterAll(runCleanUps);
