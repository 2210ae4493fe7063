export * from './base/index.js';
export * from './outputs/index.js';
export * from './reports/index.js';
