export { RequestError, type HttpOptions, type ResponseOptions } from '@mapwright/http';
export { createExpressAdapter, type ExpressAdapter } from './adapter.js';
export type { RouteOptions } from './options.js';
export type { RouteHandler } from './route.js';
