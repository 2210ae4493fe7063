import { open } from 'node:fs/promises';

const CHUNK_BYTES = 65_536;

/**
 * The bytes of a file. Unless the reader `mayKeep` a chunk, each overwrites the one before: V8
 * lets up to 64 MB of used buffers pile up before it frees them.
 */
export async function* fileChunks(path: string, mayKeep: boolean): AsyncGenerator<Uint8Array> {
  const file = await open(path);
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  try {
    for (;;) {
      const chunk = buffer.subarray(0, (await file.read(buffer)).bytesRead);
      if (chunk.length === 0) return;
      yield mayKeep ? Buffer.from(chunk) : chunk;
    }
  } finally {
    await file.close();
  }
}
