// Builds the last commit into build/packages/, in the formats named or in all of them.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { main, root, run, SetupError } from '../scripts/run.js';
import { installMissing } from '../scripts/setup/install.js';
import { NEEDS } from '../scripts/setup/packages.js';

const OUT = join(root, 'build/packages');
const NOBODY = 65534;
const JOBS = { CMAKE_BUILD_PARALLEL_LEVEL: String(availableParallelism()) };

/** @type {(generator: string) => (source: string, out: string) => void} */
const cpack = (generator) => (source, out) => {
  const options = { cwd: source, env: { ...process.env, ...JOBS } };
  run(['npm', 'ci', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund'], options);
  run(['cmake', '-B', 'build', '-DCMAKE_INSTALL_PREFIX=/usr', '-DSAVER_NODE=/usr/bin/node'], options);
  run(['cmake', '--build', 'build'], options);
  run(['cpack', '--config', 'build/CPackConfig.cmake', '-G', generator, '-B', out], options);
};

/** @type {(source: string, out: string) => void} */
function makepkg(source, out) {
  // makepkg refuses to run as root.
  const isRoot = process.getuid() === 0;
  if (isRoot) run(['chown', '-R', `${NOBODY}:${NOBODY}`, out]);
  const user = isRoot ? ['setpriv', `--reuid=${NOBODY}`, `--regid=${NOBODY}`, '--clear-groups'] : [];
  const env = { ...process.env, ...JOBS, ...(isRoot && { HOME: out }), PKGDEST: out, PKGEXT: '.pkg.tar.zst' };
  // The tools were probed for above; off Arch, pacman knows of none of them.
  run([...user, 'makepkg', '--nodeps'], { cwd: join(source, 'packaging/arch'), env });
}

/** By the ending of the file that each makes. makepkg is last, since it gives the clone away. */
const BUILDERS = {
  tgz: (source, out) => run(['npm', 'pack', '--silent', '--pack-destination', out], { cwd: source }),
  deb: cpack('DEB'),
  rpm: cpack('RPM'),
  zst: makepkg,
};

await main(async () => {
  const known = Object.keys(BUILDERS);
  const asked = process.argv.slice(2);
  const unknown = asked.find((format) => !known.includes(format));
  if (unknown) throw new SetupError(`unknown format "${unknown}"; choose from ${known.join(', ')}`);
  await installMissing([...NEEDS.build, ...NEEDS.packages]);

  process.umask(0o022);
  // Not TMPDIR, which may be closed to makepkg's user.
  const work = mkdtempSync('/tmp/saver-package-');
  try {
    const source = join(work, 'saver');
    run(['git', 'clone', '--quiet', '--no-hardlinks', root, source]);
    mkdirSync(OUT, { recursive: true });
    for (const format of known.filter((each) => asked.length === 0 || asked.includes(each))) {
      BUILDERS[format](source, work);
      const made = (folder) => readdirSync(folder).filter((name) => name.endsWith(`.${format}`));
      for (const name of made(OUT)) rmSync(join(OUT, name));
      for (const name of made(work)) cpSync(join(work, name), join(OUT, name));
    }
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
  console.log(`In ${OUT}: ${readdirSync(OUT).join(', ')}`);
  return 0;
});
