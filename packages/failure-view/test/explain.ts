import {
  type Explanation,
  explainFailure,
  type Failure,
  failureText,
} from '@testwire/failure-view';

const TEST = { file: 'a.test.js', name: 'adds' };

type Given = [diagnostics: Failure['diagnostics'], place?: Failure['place']];

export function explain(...[diagnostics, place]: Given): Explanation {
  return explainFailure({ message: TEST.name, diagnostics, place }, TEST);
}

export function text(...[diagnostics, place]: Given): string {
  return failureText({ message: TEST.name, diagnostics, place }, TEST);
}
