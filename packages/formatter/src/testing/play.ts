import type { Handler } from '@testwire/event-handler';
import {
  describeRun,
  fileResult,
  messageOf,
  type ReadonlyHistory,
  type ResultEvent,
  SubtestStartEvent,
  TestwireError,
} from '@testwire/events';
import { judgeLevel } from '@testwire/history';
import { MemoryStreamer } from '../base/index.js';
import { SCENARIOS, type ScenarioName } from './scenarios.js';
import { DURATION_MS, Stage } from './stage.js';

/** What a formatter wrote to each destination. */
export interface Played {
  out: string;
  err: string;
  /** The verdict of the run, which the output must agree with. */
  ok: boolean;
}

type Class<Options> = new (options: Options) => Handler;

const NAMES = Object.keys(SCENARIOS) as ScenarioName[];

/** Plays each scenario as a test program of its own, to a new formatter made with `options`. */
export function playScenarios<Options>(
  Formatter: Class<Options>,
  options?: NoInfer<Options>,
): Record<ScenarioName, Played> {
  const entries = NAMES.map((name) => [name, play(Formatter, options, name, SCENARIOS[name])]);
  return Object.fromEntries(entries);
}

/** Plays scenarios, by default all, as the files of one run, as the command and the reporters do. */
export function playFiles<Options>(
  Formatter: Class<Options>,
  names: readonly ScenarioName[] = NAMES,
  options?: NoInfer<Options>,
): Played {
  if (!Array.isArray(names) || names.length === 0 || !names.every((name) => NAMES.includes(name))) {
    throw new TestwireError(
      'UNKNOWN_SCENARIO',
      `playFiles takes a list of some of ${NAMES.join(', ')}, not ${messageOf(names)}.`,
    );
  }
  return play(Formatter, options, 'files', (stage) => {
    stage.postEvent(describeRun({ files: true }));
    for (const name of names as ScenarioName[]) {
      const file = `${name}.test.js`;
      stage.subtest(new SubtestStartEvent({ name: file }), SCENARIOS[name], resultOfFile, file);
    }
    stage.postEvent(describeRun({ durationMs: DURATION_MS * names.length }));
  });
}

function resultOfFile(history: ReadonlyHistory): ResultEvent {
  const { pass: ok, skip, problems } = judgeLevel(history);
  const { subtest, abort } = history;
  const exit = abort?.terminate ?? Number(!ok);
  return fileResult({ name: subtest?.name ?? '', ok, skip, problems, exit, bail: abort?.reason });
}

function play<Options>(
  Formatter: Class<Options>,
  options: Options | undefined,
  name: string,
  body: (stage: Stage) => void,
): Played {
  if (typeof Formatter?.prototype?.acceptEvent !== 'function') {
    throw new TestwireError('NOT_A_FORMATTER', 'Scenarios are played to a formatter class itself.');
  }
  const streamer = new MemoryStreamer();
  try {
    const stage = new Stage(new Formatter({ ...options, streamer } as Options), `${name}.test.js`);
    stage.run(body);
    return {
      out: streamer.text('out'),
      err: streamer.text('err'),
      ok: stage.history.testWasSuccessful,
    };
  } catch (cause) {
    throw new TestwireError(
      'FORMATTER_THREW',
      `${Formatter.name} threw in the scenario "${name}": ${messageOf(cause)}`,
      { cause },
    );
  }
}
