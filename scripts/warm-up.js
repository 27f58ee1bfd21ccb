// Runs saver with the arguments given, then saves the bytecode of every function that has run so far.
import { writeFileSync } from 'node:fs';
import { CODE_CACHE, loadBundle } from '../bin/load-bundle.cjs';

// With no addon, it touches neither the GPU nor a display.
process.dlopen = () => {
  throw new Error('not while building');
};
const { script, run } = loadBundle();
process.on('exit', () => writeFileSync(CODE_CACHE, script.createCachedData()));
run();
