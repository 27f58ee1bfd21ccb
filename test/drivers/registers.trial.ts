// A stage that takes many registers leaves room for few waves, and the GPU then idles while it waits for memory.
import { describe, expect, test } from 'vitest';
import { Session } from '../support/session.ts';
import { BUILT_IN_LEVELS, outcomeOn, radeonsi } from './drivers.ts';

const FEWEST_WAVES = 4;
const PRINT_STATISTICS = {
  AMD_DEBUG: 'vs,ps,stats,nonir,noir,noasm,useaco',
  MESA_SHADER_CACHE_DISABLE: 'true',
};
const STATISTICS = /^Shader Stats:.* VGPRS: (\d+) .* Max Waves: (\d+) .*\((\w+), W\d+\)$/gm;

/** The driver does not say which pass a stage is from, so those of `once` passes count too. */
async function crowdedStages(session: Session, shader: string, level = 'normal'): Promise<string[]> {
  const { shim, env } = radeonsi('renoir');
  const args = ['bench', shader, '--detail', level, '--resolution', '64x36', '--frames', '1'];
  const { status, stderr } = await outcomeOn({ shim, env: { ...env, ...PRINT_STATISTICS } }, session, args);
  const stages = [...stderr.matchAll(STATISTICS)];
  expect(status).toBe(0);
  expect(stages.length).toBeGreaterThanOrEqual(2);
  return stages
    .filter(([, , waves]) => Number(waves) < FEWEST_WAVES)
    .map(([, registers, waves, stage]) => `${stage} has ${registers} registers, so ${waves} waves`);
}

// Navi 21 has so many registers that even the last test's shader fits.
describe('radeonsi for Renoir', () => {
  // `high` is for GPUs with time to spare.
  const limited = BUILT_IN_LEVELS.filter(([, level]) => level !== 'high');
  test.each(limited)(`runs ${FEWEST_WAVES} waves of each stage of %s at %s detail`, async (name, level) => {
    expect(await crowdedStages(new Session(), name, level)).toEqual([]);
  });

  test('runs fewer of a shader that holds 160 values at once', async () => {
    const session = new Session();
    session.write({
      'crowded.frag': `void main() {
        vec4 held[40];
        for (int i = 0; i < 40; i++) held[i] = gl_FragCoord.xyxy * vec4(i, i + 1, i + 2, i + 3);
        for (int n = 0; n < u_frame; n++) {
          ${Array.from({ length: 40 }, (_, i) => `held[${i}] = sin(held[${i}] + held[${(i + 1) % 40}].yzwx);`).join('\n')}
        }
        fragColor = held[0];
      }`,
    });
    expect(await crowdedStages(session, './crowded.frag')).toContainEqual(expect.stringMatching(/^PS /));
  });
});
