import type { Decoder } from '@testwire/harness-fact';
import { opensWithFacts } from './facts/fact-reader.js';
import { TapParser } from './tap-parser.js';

/** Takes a stream that opens with the header of a fact log, or with a fact. */
export const factsDecoder: Decoder = {
  recognizes: opensWithFacts,
  createParser: (options) => new TapParser({ ...options, facts: true }),
};

/** Takes any stream, so ask it last. If facts follow mere noise, its parser reads those. */
export const tapDecoder: Decoder = {
  recognizes: () => true,
  createParser: (options) => new TapParser(options),
};
