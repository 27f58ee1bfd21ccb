import type { Settings } from '../config/settings.ts';
import type { ParameterValue, ParameterValues } from '../shader/parameters.ts';
import { ShowingPhotos } from './photos/showing.ts';
import type { InputRequest, ProviderOptions, Providers } from './provider.ts';

export interface FileProvidersOptions extends ProviderOptions {
  readonly settings: () => Pick<Settings, 'ofShader'> | undefined;
  /** For whoever wants to know which photos are showing. */
  readonly photos?: ShowingPhotos;
}

/** The inputs that come from the user's files, which an export can have too. Their code loads when they are first read. */
export function fileProviders({
  settings,
  photos = new ShowingPhotos(),
  ...options
}: FileProvidersOptions): Providers {
  /** A shader's own parameters, over the config's table for the built-in shader of the input's name. */
  const parametersFor =
    (builtIn: string) =>
    ({ scene, tuning }: InputRequest['content']): ParameterValues => {
      const own = scene.scene.parameters.map(({ name, default: usual }): [string, ParameterValue] => [
        name,
        tuning?.values.get(name) ?? usual,
      ]);
      return new Map([...(settings()?.ofShader(builtIn).tuning.values ?? []), ...own]);
    };
  return {
    logo: async () => new (await import('./logo/provider.ts')).LogoProvider(options, parametersFor('logo')),
    photos: async () =>
      new (await import('./photos/provider.ts')).PhotoProvider(options, parametersFor('photos'), photos),
    video: async () =>
      new (await import('./video/provider.ts')).VideoProvider(options, parametersFor('video')),
  };
}
