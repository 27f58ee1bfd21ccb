import type { Environment } from '../../base/paths.ts';
import type { Place } from '../../config/location.ts';
import { fromLocal, localTime } from '../../native/local-time.ts';
import type { FrameInputs } from '../../render/frame-inputs.ts';
import { decodeHour, encodeHour, HOUR, NOW, USUAL_UNDATED_HOUR, type SkyWord } from '../../shader/hour.ts';
import { READY, type InputRequest, type InputStatus, type Provider } from '../provider.ts';
import { brightestAzimuth, smoothHeading } from './heading.ts';
import { skyUniforms, type SkyUniforms } from './sky-uniforms.ts';
import { clockZone, zonePlace } from './zone-place.ts';

/** Each word is a real moment at one place, so it means the same on any day and at any latitude. */
const WORD_PLACE: Place = { latitude: 45, longitude: 0 };
const WORD_MOMENTS: Readonly<Record<SkyWord, string>> = {
  dawn: '2027-06-03T03:50Z',
  sunrise: '2026-03-19T06:18Z',
  morning: '2026-03-19T08:00Z',
  noon: '2026-03-19T12:07Z',
  afternoon: '2026-03-19T15:30Z',
  golden: '2026-03-19T17:15Z',
  sunset: '2026-03-18T17:48Z',
  dusk: '2026-01-20T17:18Z',
  night: '2026-01-01T04:26Z',
  moonless: '2026-01-18T22:00Z',
};

export interface SkyOptions {
  readonly env: Environment;
  /** With none, it is the time zone's. */
  readonly location: () => Place | undefined;
  /** False where the frames' date is only a stand-in, as in an export with no `--date`. */
  readonly hasDate: boolean;
}

/** What a playback keeps from its first frame, so that neither midnight nor a new time zone makes its sky jump. */
interface Run {
  readonly firstDate: number;
  zonePlace?: Place;
}

/** The sun, the moon and the stars at the frame's date, or at the shader's `hour`. */
export class SkyProvider implements Provider {
  private readonly runs = new WeakMap<FrameInputs, Run>();

  constructor(private readonly options: SkyOptions) {}

  fill(inputs: FrameInputs, { content }: InputRequest): InputStatus {
    Object.assign(inputs.values, this.skyFor(inputs, content.scene.scene.sky?.undated));
    return READY;
  }

  /** `undated` is missing for a shader with no `[sky]`, whose own `hour` would mean something else. */
  private skyFor(inputs: FrameInputs, undated: SkyWord | undefined): SkyUniforms {
    const { env, location, hasDate } = this.options;
    const chosen = decodeHour((undated && inputs.parameters.get(HOUR)?.[0]) ?? encodeHour(NOW));
    const hour = chosen === NOW && !hasDate ? (undated ?? USUAL_UNDATED_HOUR) : chosen;
    if (typeof hour === 'string' && hour !== NOW) return stillSky(Date.parse(WORD_MOMENTS[hour]), WORD_PLACE);

    const run = this.runs.get(inputs) ?? { firstDate: inputs.date };
    this.runs.set(inputs, run);
    const place = location() ?? (run.zonePlace ??= zonePlace(env, clockZone(inputs.date)));
    if (hour === NOW) return skyUniforms(inputs.date, place, smoothHeading(inputs.date, place));
    const { year, month, day } = localTime(run.firstDate);
    return stillSky(fromLocal(Date.UTC(year, month, day, 0, hour)), place);
  }
}

const stillSky = (date: number, place: Place): SkyUniforms =>
  skyUniforms(date, place, brightestAzimuth(date, place));
