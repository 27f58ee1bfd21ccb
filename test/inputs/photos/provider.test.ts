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

test.for([
  ['reduced motion', { speed: 1, reducesMotion: true }],
  ['speed 0', { speed: 0 }],
])('with %s, a photo holds still until the next takes its place', async ([, tuning]) => {
  const plain = await picture();
  const env = {
    PATH: process.env.PATH,
    HOME: tempFolder({ 'Pictures/a.jpg': plain, 'Pictures/b.jpg': plain }),
  };
  const showing = new ShowingPhotos();
  const parameters = new Map(Object.entries({ order: 'name', interval: 10, motion: 1 }));
  const provider = new PhotoProvider({ env, log: console, onChange() {} }, () => parameters, showing);
  onTestFinished(() => provider.close());
  const inputs = blankInputs();
  const request = { content: { shader: 'photos', tuning }, size: screen, outputs: [7] };
  const fillAt = (time: number) => provider.fill(Object.assign(inputs, { time }), request);
  await waitFor('both pictures', () => !fillAt(0).loading);
  const view = inputs.values.u_photo_a_view;
  expect(view).toHaveLength(4);
  fillAt(9);
  expect(inputs.values.u_photo_a_view).toEqual(view);
  fillAt(11);
  expect(namesOf(showing.on(7))).toBe('b');
});
