// Runs the tests that reach the addon under ASan with UBSan, then under TSan. Name one, `address` or
// `thread`, to run only that. Each is built in a copy of the project, so the usual build is untouched.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { desktopPath } from './desktop/tools.js';
import { main, outputOf, root, run, SetupError, tool } from './run.js';
import { prepare } from './setup/prepare.js';

const SANITIZERS = {
  address: { kinds: 'address,undefined,float-cast-overflow', runtime: 'libasan.so' },
  thread: { kinds: 'thread', runtime: 'libtsan.so' },
};
const SUITES = [
  'native',
  'gamepad',
  'render',
  'e2e/outputs',
  'e2e/frame-queue',
  'e2e/hung-javascript',
  'e2e/idle-daemon',
  'e2e/dismissal',
  'e2e/reload',
  'e2e/video.test',
  'inputs/video',
].map((name) => `test/${name}`);
const LEFT_OUT = new Set(['.git', '.cache', 'build', 'node_modules']);

/** @param {string} copy */
function copyProject(copy) {
  rmSync(copy, { recursive: true, force: true });
  for (const name of readdirSync(root).filter((each) => !LEFT_OUT.has(each))) {
    cpSync(join(root, name), join(copy, name), { recursive: true });
  }
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'));
}

/**
 * @param {keyof typeof SANITIZERS} name
 * @returns {number} How many processes had something to report.
 */
function sanitize(name) {
  const { kinds, runtime } = SANITIZERS[name];
  const cwd = join(root, '.cache', `sanitize-${name}`);
  const reports = join(cwd, 'reports');
  copyProject(cwd);
  mkdirSync(reports);
  const build = ['build', '--log-level', 'warn', '--parallel', String(availableParallelism())];
  run([tool('cmake-js'), ...build, `--CDSAVER_SANITIZE=${kinds}`], { cwd });
  for (const module of ['saver.node', 'activity.node', 'time.node']) {
    if (readFileSync(join(cwd, 'build/Release', module)).includes(runtime)) continue;
    throw new SetupError(`${module} was built without ${runtime}, so this run would find nothing`);
  }

  const log = `log_path=${join(reports, 'report')}`;
  // Node is not instrumented, so the runtime has to be loaded first. It hooks libstdc++'s exceptions.
  const preload = [runtime, 'libstdc++.so'].map((file) =>
    outputOf(['c++', `-print-file-name=${file}`])?.trim(),
  );
  const settings = {
    LD_PRELOAD: preload.join(':'),
    // Node and Mesa keep their memory to the end. `npm run soak` looks for leaks.
    ASAN_OPTIONS: `${log}:detect_leaks=0:allocator_may_return_null=1`,
    UBSAN_OPTIONS: `${log}:print_stacktrace=1`,
    // TSan cannot see the atomics by which uninstrumented libraries order their own work.
    // saver leaves by _exit, and joins no thread that has ended.
    // TSan's usual second of sleep at the exit would set off the watchdog's alarm.
    TSAN_OPTIONS: `${log}:ignore_noninstrumented_modules=1:report_thread_leaks=0:atexit_sleep_ms=0`,
  };
  const env = { ...process.env, SAVER_TEST_SANITIZER: JSON.stringify(settings) };
  try {
    run([tool('vitest'), 'run', '--reporter=dot', ...SUITES], { cwd, env });
  } finally {
    for (const file of readdirSync(reports)) console.error(readFileSync(join(reports, file), 'utf8'));
  }
  return readdirSync(reports).length;
}

await main(async () => {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SANITIZERS);
  const unknown = names.find((name) => !Object.hasOwn(SANITIZERS, name));
  if (unknown) throw new SetupError(`unknown sanitizer "${unknown}"; use address or thread`);
  await prepare(['headless', 'tests']);
  desktopPath();
  const counts = names.map(sanitize);
  names.forEach((name, index) => console.log(`${name}: ${counts[index]} reports`));
  return counts.some(Boolean) ? 1 : 0;
});
