import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, constants, openSync, realpathSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';

/** macOS and the BSDs lock a file as they open it. Node does not name the flag. */
const O_EXLOCK = 0x20;

type Release = () => void;

async function holdName(name: string): Promise<Release> {
  const server = createServer((socket) => socket.destroy());
  await once(server.listen(name).unref(), 'listening');
  return () => server.close();
}

function holdFile(path: string): Release {
  const descriptor = openSync(path, constants.O_CREAT | constants.O_NONBLOCK | O_EXLOCK);
  return () => closeSync(descriptor);
}

/**
 * Gives nothing if another process has the folder. The system holds the lock, so it ends with its
 * process however that dies, and no stale file or reused process id can keep a server out.
 */
export async function lockFolder(folder: string): Promise<Release | undefined> {
  const name = `clearfall-${createHash('sha256').update(realpathSync.native(folder)).digest('hex')}`;
  try {
    if (process.platform === 'linux') return await holdName(`\0${name}`);
    if (process.platform === 'win32') return await holdName(`\\\\.\\pipe\\${name}`);
    return holdFile(join(folder, 'lock'));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE' || code === 'EAGAIN') return undefined;
    throw error;
  }
}
