// usage: capture.cjs GLOBAL
// Takes pictures as saver does on a compositor that lacks GLOBAL, all on one connection. It is a scripted
// program: each command is an output's name, and it prints that picture's size and corners.
import { createInterface } from 'node:readline';
import { Display } from '../../../src/display/display.ts';
import { stderrLog } from '../../../src/base/log.ts';
import { chooseCompositor } from '../../../src/compositor/choose.ts';
import { waitFor } from '../../support/wait-for.ts';

const [hidden] = process.argv.slice(2);
const display = new Display(process.env);
const offers = display.offers.bind(display);
display.offers = (global) => global !== hidden && offers(global);

createInterface(process.stdin).on('line', async (name) => {
  const { output } = await waitFor(name, () =>
    [...display.outputs.values()].find((one) => one.name === name),
  );
  const { width, height, data } = await (
    await chooseCompositor(display, stderrLog(false))
  ).desktopPicture(output);
  const at = (x: number, y: number) => 4 * (Math.floor((1 - y) * height) * width + Math.floor(x * width));
  const corners = [0.25, 0.75].flatMap((y) =>
    [0.25, 0.75].map((x) => [...data.subarray(at(x, y), at(x, y) + 3)]),
  );
  console.log(`${JSON.stringify({ width, height, corners })}\nok`);
});
