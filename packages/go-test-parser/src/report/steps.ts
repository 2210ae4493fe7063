import type { Problem, ResultOptions } from '@testwire/events';
import { JsonSpool } from '@testwire/formatter';
import type { GroupEnding, ReportWriter } from '@testwire/harness-fact';

/** A call to a `ReportWriter`, in a form that can wait on disk. */
export type Step =
  | [call: 'openFile' | 'openSubtest' | 'addOutput', text: string]
  | [call: 'addTest', test: ResultOptions, stdout: string]
  | [call: 'fail', problem: Problem]
  | [call: 'close', ending: GroupEnding];

export interface StepTarget {
  add(step: Step): void;
}

/** Steps that wait for their turn. All but a few wait on disk. */
export class Backlog implements StepTarget {
  readonly #spool = new JsonSpool<Step>();

  add(step: Step): void {
    this.#spool.add(step, sizeOf(step));
  }

  moveTo(target: StepTarget): void {
    for (const step of this.#spool.drain()) target.add(step);
  }
}

export function takeStep(report: ReportWriter, step: Step): void {
  if (step[0] === 'addTest') report.addTest(step[1], { stdout: step[2] });
  else if (step[0] === 'close') report.close(step[1]);
  else if (step[0] === 'fail') report.fail(step[1]);
  else report[step[0]](step[1]);
}

function sizeOf(step: Step): number {
  if (typeof step[1] === 'string') return step[1].length;
  if (step[0] !== 'addTest' || !step[1].pass) return JSON.stringify(step).length;
  return (step[1].name?.length ?? 0) + step[2].length;
}
