import { expect, test } from 'vitest';
import type { Child } from '../support/child.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { SoundServer } from '../support/sound-server.ts';
import { waitFor } from '../support/wait-for.ts';
import { afterFrames, expectToRest, SOLID, startProbe } from './probes.ts';

/** Red is the number of the loudest bin, or 0 in silence. Green is the high-mid band, and blue the bass. */
const METER = `void main() {
  int loudest = 0;
  float level = 0.5;
  for (int bin = 0; bin < 256; bin++) {
    float here = texelFetch(u_audio, ivec2(bin, 0), 0).r;
    if (here > level) { loudest = bin; level = here; }
  }
  fragColor = vec4(float(loudest) / 255.0, step(0.5, u_bands.z), step(0.5, u_bands.x), 1.0);
}`;

/** 1 kHz is in bin 1000 / (44100 / 2048), which is 0x2e, and 100 Hz is nearest to bin 5. */
const [SILENCE, ONE_KILOHERTZ, BASS] = ['ff000000', 'ff2eff00', 'ff0500ff'];

async function reads(compositor: FixtureCompositor, saver: Child, expected: string): Promise<void> {
  const reading = () => compositor.frames.at(-1)?.centre;
  await waitFor(
    () => `the meter to read ${expected}, and not ${reading()}: ${saver.stderr.match(/^saver: .*/gm)}`,
    () => reading() === expected,
  );
}

test.each([
  ['parec', true],
  ['pw-record', false],
])(
  '%s hears what is playing and not the microphone, lets the speakers sleep, and does not outlive kill -9',
  async (recorder, speaksPulse) => {
    const compositor = await FixtureCompositor.start();
    const server = await SoundServer.start(compositor, { speaksPulse });
    await server.playIntoMicrophone(100);
    const saver = startProbe(compositor, { shader: METER });
    const { props } = await saver.until('it was listening', () => server.node('saver'));
    expect(String(props['node.virtual'])).toBe('true');
    const player = server.play(1000);
    await reads(compositor, saver, ONE_KILOHERTZ);
    player.kill();
    await reads(compositor, saver, SILENCE);
    await waitFor('the speakers to sleep', async () => (await server.node('speakers'))?.state !== 'running');
    expect((await server.node('saver'))?.state).not.toBe('running');
    await expectToRest(compositor, () => compositor.frames.length);
    server.play(100);
    await reads(compositor, saver, BASS);
    expect(saver.stderr).not.toContain('cannot hear');

    const children = () => [recorder, 'pactl'].flatMap((program) => compositor.pidsOf(program));
    expect(compositor.pidsOf(recorder)).not.toEqual([]);
    saver.kill('SIGKILL');
    await waitFor('its children to end', () => children().length === 0);
  },
);

test('it warns of a sound server that does not answer, and listens once that does', async () => {
  const compositor = await FixtureCompositor.start();
  const server = await SoundServer.start(compositor);
  server.daemon.kill('SIGSTOP');
  const saver = startProbe(compositor, { shader: METER });
  await saver.says('PulseAudio does not answer; PipeWire does not answer');
  server.daemon.kill('SIGCONT');
  server.play(1000);
  await reads(compositor, saver, ONE_KILOHERTZ);
});

test('it warns once with no sound server, follows one that comes and restarts, and stops with the shader', async () => {
  const compositor = await FixtureCompositor.start();
  const saver = startProbe(compositor, { shader: METER });
  await saver.says('cannot hear what is playing');
  await reads(compositor, saver, SILENCE);

  const server = await SoundServer.start(compositor);
  server.play(1000);
  await reads(compositor, saver, ONE_KILOHERTZ);
  await server.crash();
  await reads(compositor, saver, SILENCE);
  (await SoundServer.start(compositor)).play(100);
  await reads(compositor, saver, BASS);
  expect(saver.stderr.match(/cannot hear/g)).toHaveLength(1);

  compositor.write({ 'probe.frag': SOLID });
  await waitFor('the recording to end', () => compositor.pidsOf('saver-watchdog').length === 0);
  await afterFrames(saver, 2);
});
