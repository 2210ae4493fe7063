export type { Handler } from '@testwire/event-handler';
export { type Played, playFiles, playScenarios } from './play.js';
export type { ScenarioName } from './scenarios.js';
