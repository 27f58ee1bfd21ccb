import { home, resolveUserPath, type Environment } from '../base/paths.ts';
import type { Settings, Tuning } from '../config/settings.ts';
import { parseValue, withPaths, type Parameter, type ParameterValues } from '../shader/parameters.ts';
import type { State } from './state.ts';
import type { Setting } from './view/model.ts';

/** Each parameter with the value that was set in the window, else the config's, else its default. */
export function settingsOf(
  shader: string,
  parameters: readonly Parameter[],
  state: State,
  settings: Settings,
): Setting[] {
  const configured = settings.ofShader(shader).tuning.values;
  return parameters.map((parameter) => {
    const changed = state.values.get(shader)?.get(parameter.name);
    const value = parseValue(parameter, changed === undefined ? configured.get(parameter.name) : changed);
    return { parameter, value: value ?? parameter.default, isSet: value !== undefined };
  });
}

/** A path that is typed in the window starts at the user's home. */
export function withAbsolutePath(setting: Setting, env: Environment): Setting {
  const { parameter, value } = setting;
  if (value === parameter.default) return setting;
  return { ...setting, value: withPaths(parameter, value, (path) => resolveUserPath(path, home(env), env)) };
}

/** Only those that are set, since the shader's shots may change the others. */
export function valuesOf(own: readonly Setting[], env: Environment): ParameterValues {
  const chosen = own.filter(({ isSet }) => isSet).map((each) => withAbsolutePath(each, env));
  return new Map(chosen.map(({ parameter, value }) => [parameter.name, value]));
}

/** It is `previous` itself if nothing has changed, so that a paused picture is not drawn again. */
export function tuningOf(
  values: ParameterValues,
  { speed, zoom }: State,
  { general, reducesMotion }: Settings,
  previous?: Tuning,
): Tuning {
  const tuning = { speed: speed * general.speed, zoom, values, reducesMotion };
  const key = (each: Tuning): string => JSON.stringify({ ...each, values: [...each.values] });
  return previous && key(previous) === key(tuning) ? previous : tuning;
}
