// usage: capture.cjs OUTPUT GLOBAL
// Takes an output's picture as saver does on a compositor that lacks GLOBAL, and prints its size and corners.
import { Display } from '../../../src/display/display.ts';
import { captureOutput } from '../../../src/inputs/capture.ts';

const [name, hidden] = process.argv.slice(2);
const display = new Display(process.env);
const offers = display.offers.bind(display);
display.offers = (global) => global !== hidden && offers(global);

const stop = display.listen(async (event) => {
  if (event.type !== 'output' || event.name !== name) return;
  stop();
  const { width, height, data } = await captureOutput(display, event.output);
  const at = (x: number, y: number) => 4 * (Math.floor((1 - y) * height) * width + Math.floor(x * width));
  const corners = [0.25, 0.75].flatMap((y) =>
    [0.25, 0.75].map((x) => [...data.subarray(at(x, y), at(x, y) + 3)]),
  );
  console.log(JSON.stringify({ width, height, corners }));
  display.wayland.close();
});
