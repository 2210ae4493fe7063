import type { RunDescription } from '@testwire/events';
import type { Shard } from '@testwire/harness-fact';

export interface ShardLog extends Shard {
  name: string;
  fileList: RunDescription['fileList'];
  programs: readonly string[];
}

const MOST_NAMED = 20;

/** Why `logs` are not each shard of one run exactly once. */
export function shardProblems(logs: readonly ShardLog[]): string[] {
  const [first] = logs;
  if (!first) return [];
  const { count } = first;
  const problems: string[] = [];
  const seen = new Map<number, ShardLog>();
  for (const log of logs) {
    const shard = `shard ${log.index}/${log.count}`;
    const isValid =
      [log.index, log.count].every(Number.isInteger) && log.index >= 1 && log.index <= log.count;
    if (!isValid) problems.push(`${log.name} claims to be ${shard}, which cannot exist`);
    else if (log.count !== count) {
      problems.push(`${log.name} is ${shard}, but ${first.name} is one of ${count}`);
    } else if (seen.has(log.index)) {
      problems.push(`${shard} is repeated: in ${seen.get(log.index)?.name} and in ${log.name}`);
    } else seen.set(log.index, log);
  }
  for (let index = 1; index <= count && problems.length < MOST_NAMED; index++) {
    if (!seen.has(index)) problems.push(`shard ${index}/${count} is missing`);
  }
  const shards = [...seen.values()];
  const otherLists = listProblems(shards);
  return [...problems, ...(otherLists.length > 0 ? otherLists : repeatedFiles(shards))];
}

function listProblems(logs: readonly ShardLog[]): string[] {
  const [first, ...rest] = logs.filter(({ fileList }) => fileList);
  const others = rest.filter(({ fileList }) => fileList?.digest !== first?.fileList?.digest);
  return others.map(
    ({ name, fileList }) =>
      `${first?.name} and ${name} are shards of different lists of files (${first?.fileList?.count} and ${fileList?.count} long), so some files may not have run; give each shard the same checkout, paths and --exclude`,
  );
}

/** The only sign of different lists in a log that does not identify its list. */
function repeatedFiles(logs: readonly ShardLog[]): string[] {
  const problems: string[] = [];
  const homes = new Map<string, ShardLog>();
  for (const log of logs) {
    for (const file of log.programs) {
      const home = homes.get(file) ?? log;
      homes.set(file, home);
      if (home !== log)
        problems.push(
          `${file} ran in both ${home.name} and ${log.name}, so they are shards of different lists of files`,
        );
    }
  }
  return problems.slice(0, MOST_NAMED);
}
