import { defineConfig } from 'vitest/config';
import usual from '../../vitest.config.js';

// These are outside `npm test`; `npm run test:slow` runs them.
export default defineConfig({ test: { ...usual.test, include: ['test/{e2e,shaders,slow}/*.trial.ts'] } });
