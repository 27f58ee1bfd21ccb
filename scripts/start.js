import { join } from 'node:path';
import { photographHeadless } from './launch/headless.js';
import { startSaver } from './launch/saver.js';
import { main, root } from './run.js';
import { prepare } from './setup/prepare.js';

await main(async () => {
  const args = process.argv.slice(2);
  const hasSession = Boolean(process.env.WAYLAND_DISPLAY || process.env.WAYLAND_SOCKET);
  await prepare(hasSession ? [] : ['headless']);
  const screenshot = join(root, 'build/screenshot.png');
  const status = await (hasSession ? startSaver(args).status : photographHeadless(args, screenshot));
  if (status === 0 && !args.includes('setup'))
    console.error(
      'To have it start by itself when you are idle, run saver setup. From here: npm start -- setup',
    );
  return status;
});
