import { quit as quitInstance } from '../../instance/client.ts';
import { instanceFiles } from '../../instance/files.ts';
import { latestLaunch } from '../../instance/launch-time.ts';

export function quit(): Promise<void> {
  return quitInstance(instanceFiles(process.env), latestLaunch());
}
