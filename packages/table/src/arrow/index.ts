export { toArrow } from './to-arrow.js';
