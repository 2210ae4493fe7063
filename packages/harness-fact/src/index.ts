export type { Shard } from '@testwire/events';
export { ByteDecoder } from './byte-decoder.js';
export type { Decoder, Parser, ParserOptions } from './decoder.js';
export { Fact } from './fact.js';
export type { FactFields, LogMark } from './fact-fields.js';
export { FileResult, type FileResultOptions } from './file-result.js';
export { catchUp, type Tally, tallyOf } from './tally.js';
export { FACT_PREFIX, FACTS_VERSION } from './wire.js';
