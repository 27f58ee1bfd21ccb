import { join } from 'node:path';
import { build } from 'esbuild';

// CommonJS, because Node starts it sooner than a module. `import()` still defers running a file.
await build({
  absWorkingDir: join(import.meta.dirname, '..'),
  entryPoints: ['src/cli/main.ts'],
  outfile: 'dist/saver.cjs',
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  external: ['sharp'],
  define: { 'import.meta.dirname': '__dirname' },
  logLevel: 'warning',
});
