import { expect, onTestFinished, test } from 'vitest';
import { PhotoProvider } from '../../../src/inputs/photos/provider.ts';
import { ShowingPhotos } from '../../../src/inputs/photos/showing.ts';
import { blankInputs } from '../../../src/render/frame-inputs.ts';
import { tempFolder } from '../../support/temp-folder.ts';
import { waitFor } from '../../support/wait-for.ts';
import { namesOf, picture, screen } from './library.ts';

test('a picture stays for a day, though each hour has a new playback, and subscribers hear of each change', async () => {
  const plain = await picture();
  const env = {
    PATH: process.env.PATH,
    HOME: tempFolder({ 'Pictures/a.jpg': plain, 'Pictures/b.jpg': plain }),
  };
  const [showing, heard] = [new ShowingPhotos(), []];
  showing.subscribe((output) => heard.push(namesOf(showing.on(output))));
  const parameters = new Map(Object.entries({ order: 'name', interval: 86_400 }));
  const provider = new PhotoProvider({ env, log: console, onChange() {} }, () => parameters, showing);
  onTestFinished(() => provider.close());
  let inputs = blankInputs();
  const fillAt = (time: number) =>
    provider.fill(Object.assign(inputs, { time }), {
      content: { shader: 'photos' },
      size: screen,
      outputs: [7],
    });
  await waitFor('both pictures', () => !fillAt(0).loading);

  const hours = [];
  for (let hour = 0; hour < 25; hour++) {
    const old = inputs;
    inputs = blankInputs();
    // With no transition, the old one ends first.
    if (hour % 2) provider.forget(old);
    fillAt(0);
    provider.forget(old);
    hours.push(namesOf(showing.on(7)));
    fillAt(3601);
  }
  expect(hours.join('')).toBe(`${'a'.repeat(24)}b`);
  heard.length = 0;
  provider.forget(inputs);
  await waitFor('the news', () => heard.at(-1) === '');
});
