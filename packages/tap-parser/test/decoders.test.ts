import { Fact, factsDecoder, tapDecoder } from '@testwire/tap-parser';

test.each([
  ['T2_FORMATTER: EventStream\n', true],
  ['T2_EVENT: {', true],
  ['', undefined],
  ['T2_FORM', undefined],
  ['TAP version 13', false],
  ['noise\nT2_EVENT: {}', false],
])('factsDecoder says of %j: %s', (start, answer) => {
  expect(factsDecoder.recognizes(start)).toBe(answer);
  expect(tapDecoder.recognizes(start)).toBe(true);
});

test.each([
  ['factsDecoder', factsDecoder, 'ok 1\n1..1\n'],
  ['tapDecoder', tapDecoder, 'noise\n'],
])('%s reads facts after other lines', (_, decoder, before) => {
  const facts: Fact[] = [];
  const parser = decoder.createParser({ onFact: (fact) => facts.push(fact) });
  parser.write(
    `${before}T2_EVENT: ${new Fact({ summary: 'a', incrementsCount: true }).toJson()}\n`,
  );
  parser.end();
  expect(facts.filter((fact) => fact.incrementsCount).map(({ summary }) => summary)).toEqual(['a']);
});
