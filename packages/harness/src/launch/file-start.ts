import { closeSync, constants, openSync, readSync } from 'node:fs';

/** The first bytes of a file, or none if it cannot be read. */
export function fileStart(path: string, length = 512): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  let fd: number | undefined;
  try {
    // Opening a named pipe would otherwise wait for its writer.
    fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    return bytes.subarray(0, readSync(fd, bytes, 0, length, 0));
  } catch {
    return bytes.subarray(0, 0);
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}
