import { createInterface } from 'node:readline';
import { run, SetupError, which } from '../run.js';

/**
 * @typedef {import('./packages.js').Need} Need
 * @typedef {object} Host
 * @property {boolean} isRoot
 * @property {boolean} isCi
 * @property {boolean} [onlyTells] It shows the commands and never runs them.
 * @property {(program: string) => unknown} has
 * @property {(message: string) => void} say
 * @property {(question: string) => Promise<boolean>} confirm
 * @property {(command: string[]) => void} run
 */

const APT_INSTALL = ['apt-get', 'install', '-y', '--no-install-recommends'];

/** @type {{ name: import('./packages.js').Manager, program: string, first: string[][], install: string[] }[]} */
const MANAGERS = [
  {
    name: 'apt',
    program: 'apt-get',
    first: [['apt-get', 'update']],
    install: ['env', 'DEBIAN_FRONTEND=noninteractive', ...APT_INSTALL],
  },
  // No -y: refreshing Arch's lists without upgrading everything can break a system.
  { name: 'pacman', program: 'pacman', first: [], install: ['pacman', '-S', '--needed', '--noconfirm'] },
  { name: 'dnf', program: 'dnf', first: [], install: ['dnf', 'install', '-y'] },
];

/**
 * @param {string} question
 * @returns {Promise<boolean>} False where there is no terminal to ask on.
 */
async function confirm(question) {
  if (!process.stdin.isTTY) return false;
  const terminal = createInterface({
    input: process.stdin,
    output: process.stderr,
    prompt: `${question} [Y/n] `,
  });
  terminal.prompt();
  for await (const answer of terminal) {
    terminal.close();
    return /^(y|yes)?$/i.test(answer.trim());
  }
  return false;
}

/** @returns {Host} */
export function thisHost() {
  const isCi = !['', '0', 'false'].includes(process.env.CI ?? '');
  return { isRoot: process.getuid() === 0, isCi, has: which, say: console.error, confirm, run };
}

/**
 * Installs the packages for whichever needs are not met. It asks first, unless it is root or in CI.
 * @param {Need[]} needs
 * @param {Host} [host]
 */
export async function installMissing(needs, host = thisHost()) {
  const missing = needs.filter((need) => !need.isMet());
  if (missing.length === 0) return;

  const manager = MANAGERS.find(({ program }) => host.has(program));
  if (!manager) {
    // Such a system may keep them where the probes do not look, so the build gets its chance.
    const names = missing.map((need) => need.name).join(', ');
    host.say(`saver: found no apt, pacman or dnf; if the next step fails, install: ${names}`);
    return;
  }

  const packages = [...new Set(missing.flatMap((need) => need[manager.name].split(' ')))];
  const commands = [...manager.first, [...manager.install, ...packages]];
  const elevator = host.isRoot ? undefined : ['sudo', 'doas'].find((program) => host.has(program));
  const elevated = commands.map((command) => (elevator ? [elevator, ...command] : command));
  host.say(`saver needs these system packages: ${packages.join(' ')}\n`);
  host.say(`${elevated.map((command) => `  ${command.join(' ')}\n`).join('')}`);

  if (!host.isRoot && !elevator) {
    throw new SetupError('found no sudo or doas; run the above as root, then try again');
  }
  if (host.onlyTells || (!host.isRoot && !host.isCi && !(await host.confirm('Run this now?')))) {
    throw new SetupError('nothing was installed; run the above yourself, then try again');
  }
  for (const command of elevated) host.run(command);
}
