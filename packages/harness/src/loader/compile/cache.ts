import { dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import { projectCacheFolder, userCacheFolder } from '../../run/cache-folder.js';
import { fs } from '../real-fs.js';

const DAY_MS = 24 * 60 * 60 * 1000;
const MAX_AGE_MS = 14 * DAY_MS;
const CHECKSUM_BYTES = 4;

// Opened now, since a test may change the working directory and the environment.
const folder = openFolder();

/**
 * What `make` returns for these inputs. Each `slot` is one file that holds a checksum, the inputs
 * in full and the output. So an edit replaces its entry, and no likeness of two inputs can mislead.
 */
export function cached(slot: string, inputs: string, make: () => string): string {
  if (!folder) return make();

  const entry = join(folder, crc32(Buffer.from(slot)).toString(16));
  const head = Buffer.from(`${inputs.length} ${inputs}`);
  const known = read(entry, head);
  if (known !== undefined) return known;

  const output = make();
  write(entry, Buffer.concat([Buffer.alloc(CHECKSUM_BYTES), head, Buffer.from(output)]));
  return output;
}

function read(entry: string, head: Buffer): string | undefined {
  try {
    const bytes = fs.readFileSync(entry);
    const body = bytes.subarray(CHECKSUM_BYTES);
    const isRight =
      head.equals(body.subarray(0, head.length)) && bytes.readUInt32LE() === crc32(body);
    return isRight ? body.toString('utf8', head.length) : undefined;
  } catch {
    return undefined;
  }
}

function write(entry: string, bytes: Buffer): void {
  bytes.writeUInt32LE(crc32(bytes.subarray(CHECKSUM_BYTES)));
  const draft = `${entry}.${process.pid}`;
  try {
    sweepDaily(dirname(entry));
    fs.writeFileSync(draft, bytes, { mode: 0o600 });
    fs.renameSync(draft, entry);
  } catch {
    // A cache that cannot be written costs only time.
    if (fs.existsSync(draft)) fs.rmSync(draft, { force: true });
  }
}

/** Its entries are run, so a folder that someone else could write to is not used. */
function openFolder(): string | undefined {
  try {
    const folder = join(projectCacheFolder(process.cwd()) ?? userCacheFolder(), 'compiled');
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    const { uid, mode } = fs.statSync(folder);
    const isPrivate = !process.getuid || (uid === process.getuid() && (mode & 0o022) === 0);
    return isPrivate ? folder : undefined;
  } catch {
    return undefined;
  }
}

/** Only age tells which entries belong to a deleted file or to a Node that is no longer used. */
function sweepDaily(folder: string): void {
  const ageOf = (name: string) =>
    Date.now() - (fs.statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0);
  if (ageOf('swept') < DAY_MS) return;
  fs.writeFileSync(join(folder, 'swept'), '');
  for (const name of fs.readdirSync(folder))
    if (ageOf(name) > MAX_AGE_MS) fs.rmSync(join(folder, name), { force: true, recursive: true });
}
