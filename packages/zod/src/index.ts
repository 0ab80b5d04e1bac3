export { fromZod } from './from/from-zod.js';
export { toZod } from './to/to-zod.js';
