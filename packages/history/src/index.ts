export { closeSubtest } from './close-subtest.js';
export { History, type HistoryOptions } from './history.js';
export { judgeLevel, type LevelClaims, type Verdict } from './judge-level.js';
