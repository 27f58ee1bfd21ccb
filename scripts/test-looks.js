// Measures the built-ins' motion, colours, sameness and burn-in over long runs. Arguments go to vitest.
import { prepare } from './setup/prepare.js';
import { runSlowSuite } from './verify/suites.js';

await runSlowSuite('test/looks', () => prepare(['headless']));
