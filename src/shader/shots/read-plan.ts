import { unknownName } from '../../base/suggest.ts';
import { shown, type TomlPath } from '../../base/toml.ts';
import { ORBIT_KEYS } from '../camera-table.ts';
import { failureIn, type Header } from '../manifest.ts';
import type { Parameter } from '../parameters.ts';
import type { Numbers, Shot, ShotPlan, ShotValue, Track, Variable } from './plan.ts';
import { settableCameraKeys, settableValues, type Settable } from './settable.ts';
import type { WrittenShot, WrittenValue } from './tables.ts';

/** Checks a header's shots and drift against what they set. Nothing if it has neither. */
export function shotPlanOf(
  header: Header,
  parameters: readonly Parameter[],
  variables: readonly Variable[],
): ShotPlan | undefined {
  if (header.shot.length === 0 && Object.keys(header.drift).length === 0) return undefined;
  return new PlanReader(header, settableValues(parameters, variables)).read();
}

class PlanReader {
  private readonly tracks = new Map<string, Track>();

  constructor(
    private readonly header: Header,
    private readonly settables: ReadonlyMap<string, Settable>,
  ) {}

  read(): ShotPlan {
    const shots = this.header.shot.map((shot, index) => this.shot(shot, index));
    for (const [name, { minutes, ...range }] of Object.entries(this.header.drift)) {
      const path = ['drift', name];
      const settable = this.named(name, path);
      if (!settable.track.isSmooth) throw this.refuse(path, `${name} has no halfway, so it cannot drift`);
      const drift = { ...this.range(range, settable, path), seconds: 60 * minutes };
      this.tracks.set(name, { ...settable.track, drift });
    }
    return { tracks: [...this.tracks.values()], shots };
  }

  private shot({ name, seconds, move, set, camera }: WrittenShot, index: number): Shot {
    if (move !== undefined && move > seconds) {
      throw this.refuse(
        ['shot', index, 'move'],
        `the move is part of the shot, so it can take at most ${seconds} seconds`,
      );
    }
    const values = new Map<string, ShotValue>();
    for (const [table, entries] of Object.entries({ set, camera })) {
      for (const [key, written] of Object.entries(entries)) {
        const path = ['shot', index, table, key];
        const settable = table === 'set' ? this.named(key, path) : this.cameraKey(key, path);
        const { track } = settable;
        if (move !== undefined && !track.isSmooth) {
          throw this.refuse(path, `${key} has no halfway, so only a shot with no move can set it`);
        }
        this.tracks.set(track.name, track);
        values.set(track.name, this.value(written, settable, path));
      }
    }
    return { name: name ?? `shot ${index + 1}`, seconds, move, values };
  }

  private named(name: string, path: TomlPath): Settable {
    const settable = this.settables.get(name);
    if (settable) return settable;
    const advice = 'declare it in [variables], or in [params] as neither text nor a path';
    throw this.refuse(path, unknownName('variable', name, [...this.settables.keys()], advice));
  }

  private cameraKey(key: string, path: TomlPath): Settable {
    const { camera } = this.header;
    if (!camera) throw this.refuse(path, 'a shot can move the camera only if there is a [camera] table');
    const keys = settableCameraKeys(camera);
    const settable = keys.get(key);
    if (settable) return settable;
    if (camera.eye && ORBIT_KEYS.includes(key))
      throw this.refuse(path, `[camera] has an eye, so it does not orbit and takes no ${key}`);
    if (key === 'eye' || key === 'azimuth')
      throw this.refuse(path, `a shot can set ${key} only if [camera] gives it a value too`);
    throw this.refuse(path, unknownName('key', key, [...keys.keys()], `use ${[...keys.keys()].join(', ')}`));
  }

  private value(written: WrittenValue, settable: Settable, path: TomlPath): ShotValue {
    const { name, isSmooth } = settable.track;
    const all = (items: unknown[] = []): Numbers[] => items.map((item) => this.numbers(item, settable, path));
    switch (Object.keys(written).sort().join()) {
      case 'choices':
        return { kind: 'choices', choices: all(written.choices) };
      case 'max,min':
        if (!settable.isOrdered) throw this.refuse(path, `${name} is not a number; give it choices`);
        return { kind: 'range', ...this.range(written, settable, path) };
      case 'path':
      case 'path,spread':
        if (!isSmooth) throw this.refuse(path, `${name} has no halfway, so it cannot follow a path`);
        return {
          kind: 'path',
          points: all(written.path),
          spread: this.spread(written.spread, settable, path),
        };
      default:
        throw this.refuse(
          path,
          `${name} takes a value, or one of min with max, choices, and path with spread`,
        );
    }
  }

  private range(written: WrittenValue, settable: Settable, path: TomlPath): { min: Numbers; max: Numbers } {
    const min = this.numbers(written.min, settable, path);
    const max = this.numbers(written.max, settable, path);
    if (min.length === 1 && Number(min[0]) > Number(max[0]))
      throw this.refuse(path, `the min of ${settable.track.name} is above its max`);
    return { min, max };
  }

  /** One number stands for every part of a vector. */
  private spread(written: unknown = 0, { track }: Settable, path: TomlPath): Numbers {
    const { length } = track.default;
    const parts: unknown[] = Array.isArray(written) ? written : track.default.map(() => written);
    if (parts.length === length && parts.every((part): part is number => Number.isFinite(part))) return parts;
    throw this.refuse(
      path,
      `spread must be a number${length > 1 ? ` or a list of ${length}` : ''}, not ${shown(written)}`,
    );
  }

  private numbers(written: unknown, settable: Settable, path: TomlPath): Numbers {
    const numbers = settable.parse(written);
    if (numbers) return numbers;
    throw this.refuse(path, `${settable.track.name} must be ${settable.allowed}, not ${shown(written)}`);
  }

  private refuse(path: TomlPath, message: string): Error {
    return failureIn(this.header, path, message);
  }
}
