import { serveRequests } from './child-worker.ts';
import { perform, type FileReply, type FileRequest } from './file-operations.ts';

/** The process that a RemoteMount starts. */
export function serve(): Promise<void> {
  return serveRequests(async (request: FileRequest): Promise<FileReply> => {
    try {
      return { value: await perform(request) };
    } catch (error) {
      const { message, code } = error as NodeJS.ErrnoException;
      return { error: { message, code } };
    }
  });
}
