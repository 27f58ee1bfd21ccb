import { main } from './run.js';
import { prepare } from './setup/prepare.js';

await main(async () => {
  await prepare();
  return 0;
});
