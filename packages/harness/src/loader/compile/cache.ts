import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { projectCacheFolder, userCacheFolder } from '../../run/cache-folder.js';
import { checksum } from './checksum.js';

const DAY_MS = 24 * 60 * 60 * 1000;
const MAX_AGE_MS = 14 * DAY_MS;
const CHECKSUM_BYTES = 4;

const startDirectory = process.cwd();
let folder: string | null | undefined;

/**
 * What `make` returns for these inputs. Each `slot` is one file that holds a checksum, the inputs
 * in full and the output. So an edit replaces its entry, and no likeness of two inputs can mislead.
 */
export function cached(slot: string, inputs: string, make: () => string): string {
  if (folder === undefined) folder = openFolder();
  if (folder === null) return make();

  const entry = join(folder, checksum(Buffer.from(slot)).toString(16));
  const head = Buffer.from(`${inputs.length} ${inputs}`);
  const known = read(entry, head);
  if (known !== undefined) return known;

  const output = make();
  write(entry, Buffer.concat([Buffer.alloc(CHECKSUM_BYTES), head, Buffer.from(output)]));
  return output;
}

function read(entry: string, head: Buffer): string | undefined {
  try {
    const bytes = readFileSync(entry);
    const body = bytes.subarray(CHECKSUM_BYTES);
    const isRight =
      head.equals(body.subarray(0, head.length)) && bytes.readUInt32LE() === checksum(body);
    return isRight ? body.toString('utf8', head.length) : undefined;
  } catch {
    return undefined;
  }
}

function write(entry: string, bytes: Buffer): void {
  bytes.writeUInt32LE(checksum(bytes.subarray(CHECKSUM_BYTES)));
  const draft = `${entry}.${process.pid}`;
  try {
    sweepDaily(join(entry, '..'));
    writeFileSync(draft, bytes, { mode: 0o600 });
    renameSync(draft, entry);
  } catch {
    // A cache that cannot be written costs only time.
    if (existsSync(draft)) rmSync(draft, { force: true });
  }
}

/** Its entries are run, so a folder that someone else could write to is not used. */
function openFolder(): string | null {
  try {
    const path = join(projectCacheFolder(startDirectory) ?? userCacheFolder(), 'compiled');
    mkdirSync(path, { recursive: true, mode: 0o700 });
    const { uid, mode } = statSync(path);
    const isPrivate = !process.getuid || (uid === process.getuid() && (mode & 0o022) === 0);
    return isPrivate ? path : null;
  } catch {
    return null;
  }
}

/** Only age tells which entries belong to a deleted file or to a Node that is no longer used. */
function sweepDaily(path: string): void {
  const ageOf = (name: string) =>
    Date.now() - (statSync(join(path, name), { throwIfNoEntry: false })?.mtimeMs ?? 0);
  if (ageOf('swept') < DAY_MS) return;
  writeFileSync(join(path, 'swept'), '');
  for (const name of readdirSync(path))
    if (ageOf(name) > MAX_AGE_MS) rmSync(join(path, name), { force: true, recursive: true });
}
