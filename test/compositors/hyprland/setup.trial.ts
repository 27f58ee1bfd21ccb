import { describe, expect, test } from 'vitest';
import { GREEN } from '../../e2e/probes.ts';
import { waitFor } from '../../support/wait-for.ts';
import { HYPRIDLE } from '../support/hypridle.ts';
import { Hyprland, type Language } from '../support/hyprland.ts';
import { GREEN_BY_DEFAULT } from '../support/probe.ts';

const hyprland = Hyprland.forThisFile();

const START_HYPRIDLE = {
  lua: 'hl.on("hyprland.start", function() hl.exec_cmd("hypridle") end)',
  conf: 'exec-once = hypridle',
};
const LOCK = 'listener {\n    timeout = 86400\n    on-timeout = hyprlock\n}\n';

async function setup(...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await hyprland.saver(['setup', '--yes', ...args]).ended;
  expect(status, stderr).toBe(0);
  return stdout;
}

/** A new session of a new user. */
async function login(language: Language, lines: string, files: Record<string, string> = {}): Promise<void> {
  await hyprland.sh('rm -f .local/state/saver/setup.json');
  await hyprland.restart(language, lines, { ...GREEN_BY_DEFAULT, ...files });
}

const checksums = () => hyprland.sh('md5sum .config/hypr/* .config/saver/*');

describe.each(hyprland.languages)('with a hyprland.%s', (language) => {
  const config = `.config/hypr/hyprland.${language}`;

  test('saver setup gives hypridle a listener and Hyprland a rule that it accepts, and undoes both', async () => {
    await login(language, START_HYPRIDLE[language], { [HYPRIDLE]: LOCK });
    await waitFor('hypridle', async () => (await hyprland.pidsOf('hypridle')).length > 0);
    const before = await checksums();
    expect(await setup('--timeout', '5')).toMatch(/reload Hyprland's config, and restart hypridle[^]*Done/);
    expect(await hyprland.sh('cat "$1"', config)).toMatch(/no_anim/);
    await hyprland.showsEverywhere(GREEN);
    await setup('--undo');
    expect(await checksums()).toBe(before);
    expect(await hyprland.pidsOf('hypridle')).toHaveLength(1);
  });

  test('with no hypridle, the lines that it adds start saver idle at the next login', async () => {
    await login(language, '');
    expect(await setup('--timeout', '5')).toMatch('Done: saver idle starts saver');
    const added = await hyprland.sh('sed -n "/Added by saver setup/,\\$p" "$1"', config);
    const settings = await hyprland.sh('cat .config/saver/config.toml');
    await login(language, added, { '.config/saver/config.toml': settings });
    await hyprland.showsEverywhere(GREEN);
  });
});
