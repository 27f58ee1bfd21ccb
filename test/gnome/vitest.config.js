import { defineConfig } from 'vitest/config';
import { projectsOf } from '../support/root/suite.js';

// These are outside `npm test`; `npm run test:gnome` runs them.
export default defineConfig({ test: { projects: projectsOf('test/gnome') } });
