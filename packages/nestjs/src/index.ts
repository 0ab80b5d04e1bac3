export { RequestError, type ReportedFault } from '@mapwright/http';
export { MapwrightModule } from './module.js';
export type { MapwrightOptions } from './options.js';
export { MappedBody, MappedHeaders, MappedParam, MappedQuery } from './requests/decorators.js';
export { MapwrightValidationPipe } from './requests/validation-pipe.js';
export { Responds, type RespondsOptions } from './responses/responds.js';
