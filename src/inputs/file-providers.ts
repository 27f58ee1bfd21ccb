import type { Settings, Tuning } from '../config/settings.ts';
import type { Parameter, ParameterValues } from '../shader/parameters.ts';
import { ShowingPhotos } from './photos/showing.ts';
import type { InputRequest, ProviderOptions, Providers } from './provider.ts';
import { ShowingClips } from './video/showing.ts';

export interface FileProvidersOptions extends ProviderOptions {
  readonly settings: () => Pick<Settings, 'ofShader'> | undefined;
  /** For whoever wants to know which photos are showing. */
  readonly photos?: ShowingPhotos;
  readonly clips?: ShowingClips;
}

/** A shader's own parameters, over the config's table for the built-in shader of the input's name. */
export function inputParameters(
  builtIn: Tuning | undefined,
  own: readonly Parameter[],
  tuning: Tuning | undefined,
): ParameterValues {
  const values = own.map(({ name, default: usual }) => [name, tuning?.values.get(name) ?? usual] as const);
  return new Map([...(builtIn?.values ?? []), ...values]);
}

/** The inputs that come from the user's files, which an export can have too. Their code loads when they are first read. */
export function fileProviders({
  settings,
  photos = new ShowingPhotos(),
  clips = new ShowingClips(),
  ...options
}: FileProvidersOptions): Providers {
  const parametersFor =
    (builtIn: string) =>
    ({ scene, tuning }: InputRequest['content']): ParameterValues =>
      inputParameters(settings()?.ofShader(builtIn).tuning, scene.scene.parameters, tuning);
  return {
    logo: async () => new (await import('./logo/provider.ts')).LogoProvider(options, parametersFor('logo')),
    photos: async () =>
      new (await import('./photos/provider.ts')).PhotoProvider(options, parametersFor('photos'), photos),
    video: async () =>
      new (await import('./video/provider.ts')).VideoProvider(options, parametersFor('video'), clips),
  };
}
