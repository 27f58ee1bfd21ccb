import { stderrLog } from '../../base/log.ts';
import { nameProcess } from '../../base/process-name.ts';
import { isolateRemoteFiles } from '../../base/user-files.ts';
import { LiveSettings } from '../../config/live-settings.ts';
import { chooseIdleness } from '../../idle/choose-idleness.ts';
import { IdleDaemon } from '../../idle/daemon.ts';
import { parseIdleRequest } from '../../idle/protocol.ts';
import { instanceFiles, instanceName } from '../../instance/files.ts';
import { openLock, removeFiles, writePid } from '../../instance/own-files.ts';
import { listenForRequests } from '../../instance/request-server.ts';
import { activityAddon } from '../../native/addon.ts';
import type { GlobalFlags } from '../global-flags.ts';
import { loadOptions } from '../load-options.ts';
import { STOP_SIGNALS } from '../signals.ts';

/** The idle daemon. `args` are what it starts the screensaver with. */
export async function idle(args: readonly string[], flags: GlobalFlags): Promise<void> {
  nameProcess(instanceName('idle'));
  const { env } = process;
  const log = stderrLog(flags.verbose ?? false);
  let stop: () => void = () => undefined;
  const stopped = new Promise<void>((resolve) => (stop = resolve));
  for (const signal of STOP_SIGNALS) process.on(signal, stop);

  const idleness = await chooseIdleness(env);
  const files = instanceFiles(env, 'idle');
  const lock = openLock(files.lock);
  if (lock !== undefined && !activityAddon().tryLock(lock)) {
    log.warn('saver idle is already running on this display');
    return;
  }

  isolateRemoteFiles(env, log);
  const config = await LiveSettings.open(loadOptions(flags), log);
  const daemon = new IdleDaemon({ env, log, config, idleness, args });
  try {
    await listenForRequests(files.socket, parseIdleRequest, (command, socket) => {
      if (command === 'follow') return daemon.followers.add(socket);
      if (command !== 'quit' && command !== 'status') daemon.changeHold(command);
      const reply = `${JSON.stringify(daemon.status)}\n`;
      // After `quit` the connection ends with the process, so that the client knows when it has gone.
      if (command === 'quit') socket.write(reply, stop);
      else socket.end(reply, () => socket.destroy());
    });
    writePid(files.pid);
    await Promise.race([daemon.run(), stopped]);
  } finally {
    daemon.stop();
    removeFiles(files);
  }
}
