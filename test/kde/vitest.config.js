import { defineConfig } from 'vitest/config';
import { ROOT_SUITE } from '../support/root/suite.js';

// These are outside `npm test`; `npm run test:kde` runs them.
export default defineConfig({ test: { ...ROOT_SUITE, include: ['test/kde/*.trial.ts'] } });
