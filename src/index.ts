import '../elements/define.js';

export * from '../elements/index.js';
export * from './geometry/index.js';
