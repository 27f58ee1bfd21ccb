import { runChild, untranslated, type ChildExit } from '../base/child-process.ts';
import { monotonic } from '../base/clock.ts';
import type { Environment } from '../base/paths.ts';
import { SAMPLE_RATE } from './analyser.ts';
import type { TaskResult } from './on-demand.ts';

const STREAM_PROPERTIES = {
  'node.name': 'saver',
  // PipeWire 0.3 does not know `@DEFAULT_MONITOR@`, and without this it gives the microphone.
  'stream.capture.sink': true,
  // It does not keep the output awake, and gets no bytes while nothing plays.
  'node.passive': true,
  // Plasma's microphone indicator leaves such streams out. `stream.monitor` would do that for waybar's, but it makes
  // PipeWire send peaks in place of samples.
  'node.virtual': true,
};

/** pw-record prints some errors where the sound goes, so a few bytes are no sign of success. */
const LEAST_BYTES = 1024;
/** A recorder that has lasted this long with no bytes was only waiting for something to play. */
const LEAST_SECONDS = 5;
const ANSWER_LIMIT_MS = 5000;
const OUTPUT_CHANGED: ChildExit = { isInstalled: true, succeeded: true, reason: 'parec: the output changed' };

type Recorder = (
  env: Environment,
  signal: AbortSignal,
  onBytes: (chunk: Buffer) => void,
) => Promise<ChildExit>;

/**
 * PulseAudio leaves a recording on the old output when the default changes, and moves it to the
 * microphone when that output is unplugged. Either event ends this one, so that the next starts afresh.
 */
const parec: Recorder = (env, signal, onBytes) =>
  new Promise((resolve) => {
    const format = ['--raw', '--format=float32le', `--rate=${SAMPLE_RATE}`, '--channels=1'];
    const properties = Object.entries(STREAM_PROPERTIES).map(([key, value]) => `--property=${key}=${value}`);
    const source = ['--device=@DEFAULT_MONITOR@', ...properties];
    const stream = ['--latency-msec=20', '--client-name=saver'];
    const recording = runChild(['parec', ...source, ...stream, ...format], env, signal, onBytes);
    const watching = runChild(['pactl', 'subscribe'], env, signal, (events) => {
      if (/'change' on server|'remove' on (sink|source) /.test(events.toString())) resolve(OUTPUT_CHANGED);
    });
    void Promise.race([recording, watching]).then(resolve);
  });

const pwRecord: Recorder = async (env, signal, onBytes) => {
  let help = '';
  const asked = await runChild(['pw-record', '--help'], env, signal, (text) => (help += text.toString()));
  if (!asked.isInstalled) return asked;
  // From PipeWire 1.4 it writes a container unless given this flag, which older ones refuse.
  const raw = help.includes('--raw') ? ['--raw'] : [];
  const format = [...raw, '--format=f32', `--rate=${SAMPLE_RATE}`, '--channels=1', '--latency=20ms'];
  const properties = JSON.stringify(STREAM_PROPERTIES);
  return runChild(['pw-record', '-P', properties, ...format, '-'], env, signal, onBytes);
};

/** Silence gives no bytes, so only a question shows that a recorder's server is stuck. */
const RECORDERS = [
  { recorder: parec, server: 'PulseAudio', question: ['pactl', 'info'] },
  { recorder: pwRecord, server: 'PipeWire', question: ['pw-cli', 'info', '0'] },
] as const;

/**
 * Records what is playing, until `signal` is aborted or the sound server goes. parec comes first, since
 * it serves both PulseAudio and PipeWire, and a PipeWire may be running that carries no sound.
 */
export async function record(
  env: Environment,
  signal: AbortSignal,
  onSamples: (samples: Float32Array) => void,
): Promise<TaskResult> {
  const exits: ChildExit[] = [];
  for (const { recorder, server, question } of RECORDERS) {
    const timeout = AbortSignal.timeout(ANSWER_LIMIT_MS);
    await runChild(question, env, AbortSignal.any([signal, timeout]), () => undefined);
    if (timeout.aborted) {
      exits.push({ isInstalled: true, succeeded: false, reason: `${server} does not answer` });
      continue;
    }
    const done = new AbortController();
    const began = monotonic();
    const decoder = new SampleDecoder();
    let received = 0;
    const exit = await recorder(untranslated(env), AbortSignal.any([signal, done.signal]), (chunk) => {
      received += chunk.length;
      onSamples(decoder.decode(chunk));
    });
    done.abort();
    const hasWorked = received >= LEAST_BYTES || monotonic() - began >= LEAST_SECONDS;
    if (hasWorked || exit === OUTPUT_CHANGED || signal.aborted) return {};
    exits.push(exit);
  }
  const tried = exits.filter(({ isInstalled }) => isInstalled);
  if (tried.length === 0) return { problem: 'install parec or pw-record', isPermanent: true };
  return { problem: tried.map(({ reason }) => reason).join('; ') };
}

/** Little-endian floats from a pipe, which may cut one in two. */
export class SampleDecoder {
  private rest: Buffer = Buffer.alloc(0);

  decode(chunk: Buffer): Float32Array {
    const bytes = Buffer.concat([this.rest, chunk]);
    const samples = new Float32Array(bytes.length >> 2);
    for (let i = 0; i < samples.length; i++) samples[i] = bytes.readFloatLE(4 * i);
    this.rest = bytes.subarray(4 * samples.length);
    return samples;
  }
}
