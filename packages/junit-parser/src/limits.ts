import { PARSER_LIMITS } from '@testwire/harness-fact';

/** In characters, for one tag, and for all that stands between two. */
export const LONGEST_TEXT: number = PARSER_LIMITS.text;
/** In characters, for one `testcase` with all that is in it. */
export const LONGEST_CASE: number = 64 * 1024 * 1024;
/** In elements. */
export const DEEPEST_NESTING: number = PARSER_LIMITS.depth;
/** In characters, for the names of all the suites around a test, which reports repeat for each. */
export const LONGEST_PATH = 65_536;
