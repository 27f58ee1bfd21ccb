import { monotonic } from '../base/clock.ts';
import type { FrameInputs } from '../render/frame-inputs.ts';
import { Analyser } from './analyser.ts';
import { OnDemand } from './on-demand.ts';
import { READY, type InputStatus, type Provider, type ProviderOptions } from './provider.ts';
import { record } from './recorder.ts';

/** What is playing. It records only while frames read it, and gives silence until then. */
export class AudioProvider implements Provider {
  private readonly analyser = new Analyser();
  private readonly recording: OnDemand;

  constructor({ env, log }: ProviderOptions) {
    this.recording = new OnDemand(
      (signal) => record(env, signal, (samples) => this.analyser.addSamples(samples, monotonic())),
      (reason) => log.warn(`cannot hear what is playing, so shaders get silence: ${reason}`),
    );
  }

  fill(inputs: FrameInputs): InputStatus {
    this.recording.want();
    const { texture, bands } = this.analyser.at(monotonic());
    inputs.live.audio = texture;
    inputs.values.u_bands = bands;
    return READY;
  }
}
