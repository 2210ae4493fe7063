export type { Handler } from '@testwire/event-handler';
export type { History } from '@testwire/history';
export { type Played, playFiles, playScenarios } from './play.js';
export type { ScenarioName } from './scenarios.js';
