// usage: capture.cjs GLOBAL
// Takes pictures as saver does on a compositor that lacks GLOBAL, all on one connection. It is a scripted
// program: each command is an output's name, and it prints that picture's size and corners.
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { Display } from '../../../src/display/display.ts';
import { captureOutput } from '../../../src/inputs/capture.ts';

const [hidden] = process.argv.slice(2);
const display = new Display(process.env);
const offers = display.offers.bind(display);
display.offers = (global) => global !== hidden && offers(global);

createInterface(process.stdin).on('line', async (name) => {
  const find = () => [...display.outputs.values()].find((output) => output.name === name);
  while (!find()) await sleep(100);
  const { width, height, data } = await captureOutput(display, find()!.output);
  const at = (x: number, y: number) => 4 * (Math.floor((1 - y) * height) * width + Math.floor(x * width));
  const corners = [0.25, 0.75].flatMap((y) =>
    [0.25, 0.75].map((x) => [...data.subarray(at(x, y), at(x, y) + 3)]),
  );
  console.log(`${JSON.stringify({ width, height, corners })}\nok`);
});
