export { factsDecoder, tapDecoder } from './decoders.js';
export { TapParser, type TapParserOptions } from './tap-parser.js';
