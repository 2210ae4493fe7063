import { readFiles } from '@testwire/harness';
import { FileResult } from '@testwire/harness-fact';
import { TapParser } from '@testwire/tap-parser';

/** What a `FileResult` makes of a stream, and what the command's reader does. */
export async function bothReadings(stream: Uint8Array | string) {
  const result = new FileResult({ file: 'a.t', name: 'a.t', job: 1 });
  const parser = new TapParser({ onFact: (fact) => result.addFact(fact) });
  parser.write(stream);
  parser.end();
  result.stop(0);

  let total = 0;
  const acceptEvent = ({ nested, eventType }, { history }) => {
    if (nested === 1 && eventType === 'testEnd') total = history.resultCount;
  };
  const history = await readFiles([], { stdin: [stream], formatters: [{ acceptEvent }] });
  return [
    { ok: result.passed, total: result.total },
    { ok: history.testWasSuccessful, total },
  ];
}
