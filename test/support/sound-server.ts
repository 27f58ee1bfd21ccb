import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Child } from './child.ts';
import type { Session } from './session.ts';
import { waitFor } from './wait-for.ts';

const RATE = 44100;

const device = (name: string, kind: string, channels: string, priority: number) => `{
  factory = adapter
  args = {
    factory.name = support.null-audio-sink, node.name = ${name}, media.class = ${kind}
    audio.position = [${channels}], priority.session = ${priority}
  }
}`;

const MODULES =
  'protocol-native metadata spa-node-factory client-node access adapter link-factory session-manager';
const PULSE = '{ name = libpipewire-module-protocol-pulse, args = { server.address = ["unix:native"] } }';

const pipewireConfig = (speaksPulse: boolean) => `
context.properties = { core.daemon = true, core.name = pipewire-0, support.dbus = false, default.clock.min-quantum = 1024 }
context.spa-libs = { audio.convert.* = audioconvert/libspa-audioconvert, support.* = support/libspa-support }
context.modules = [
  ${MODULES.replace(/\S+/g, '{ name = libpipewire-module-$& }')}
  ${speaksPulse ? PULSE : ''}
]
context.objects = [
  { factory = spa-node-factory, args = { factory.name = support.node.driver, node.name = clock, priority.driver = 1 } }
  ${device('speakers', 'Audio/Sink', 'FL FR', 1000)}
  ${device('microphone', 'Audio/Source/Virtual', 'MONO', 2000)}
]`;

/** Keeps WirePlumber away from the machine's own devices. The Lua is for 0.4, and the rest for 0.5. */
const NO_HARDWARE = {
  '.config/wireplumber/main.lua.d/90-enable-all.lua': 'load_module("metadata")\ndevice_defaults.enable()\n',
  '.config/wireplumber/bluetooth.lua.d/90-enable-all.lua': '',
  '.config/wireplumber/wireplumber.conf.d/test.conf': `wireplumber.profiles = { main = {
    hardware.audio = disabled, hardware.bluetooth = disabled, hardware.video-capture = disabled
  } }`,
};

/** A minute of a sine, as a Sun audio file of floats. */
function tone(hertz: number): Buffer {
  const second = Buffer.alloc(4 * RATE);
  for (let i = 0; i < RATE; i++)
    second.writeFloatBE(0.05 * Math.sin((2 * Math.PI * hertz * i) / RATE), 4 * i);
  const header = Buffer.alloc(24, '.snd');
  [header.length, 60 * second.length, 6, RATE, 1].forEach((field, i) =>
    header.writeUInt32BE(field, 4 + 4 * i),
  );
  return Buffer.concat([header, ...Array<Buffer>(60).fill(second)]);
}

/** A session's own PipeWire, with speakers and a microphone that lead nowhere. */
export class SoundServer {
  private constructor(
    private readonly session: Session,
    readonly daemon: Child,
  ) {}

  /** Unless it `speaksPulse`, parec cannot reach it. */
  static async start(session: Session, { speaksPulse = true } = {}): Promise<SoundServer> {
    session.write({ 'pipewire.conf': pipewireConfig(speaksPulse), ...NO_HARDWARE });
    const daemon = session.spawn(['pipewire', '-c', join(session.home, 'pipewire.conf')]);
    const server = new SoundServer(session, daemon);
    await daemon.until(
      'PipeWire was up',
      () =>
        existsSync(session.env.PIPEWIRE_REMOTE!) &&
        server.run('pw-link', '-o').then(({ status }) => status === 0),
    );
    const manager = session.spawn(['wireplumber']);
    await manager.until('there were default devices', async () => {
      const { stdout } = await server.run('pw-metadata');
      return (
        /default\.audio\.sink.*speakers/.test(stdout) && /default\.audio\.source.*microphone/.test(stdout)
      );
    });
    return server;
  }

  play(hertz: number, ...options: string[]): Child {
    this.session.write({ [`${hertz}.au`]: tone(hertz) });
    return this.session.spawn(['pw-play', ...options, `${hertz}.au`]);
  }

  async playIntoMicrophone(hertz: number): Promise<void> {
    this.play(hertz, '--target=0', '-P', '{ node.name = voice }');
    const link = () => this.run('pw-link', 'voice:output_MONO', 'microphone:input_MONO');
    await waitFor('a link to the microphone', async () => (await link()).status === 0);
  }

  /** The state and the properties of the node with this name. */
  async node(name: string): Promise<{ state: string; props: Record<string, unknown> } | undefined> {
    // An object that goes meanwhile is told of in a list of its own, and has no type.
    const lists = (await this.run('pw-dump')).stdout.split(/^(?=\[)/m);
    const objects = lists.flatMap((list) => JSON.parse(list));
    return objects.find(({ type, info }) => type?.endsWith(':Node') && info.props['node.name'] === name)
      ?.info;
  }

  async crash(): Promise<void> {
    this.daemon.kill('SIGKILL');
    await this.daemon.ended;
  }

  private run(...command: string[]): Child['ended'] {
    return this.session.spawn(command).ended;
  }
}
