import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import type { Profile } from '../profile.js';
import { LoneMapper } from './lone-mapper.js';
import { MODULE_PIPE } from './pipe-kinds.js';

/**
 * The module's global pipe. It marks where validation belongs among the app's global pipes, and is
 * taken out of each handler that the module binds. It runs only for a library that applies Nest's
 * pipes by its own means, so that a class with fields is validated there too.
 */
export class ModulePipe implements PipeTransform {
  readonly [MODULE_PIPE] = true;
  readonly #mapper: LoneMapper;

  constructor(profile: Profile) {
    this.#mapper = new LoneMapper(profile);
  }

  transform(value: unknown, metadata: ArgumentMetadata): unknown {
    return this.#mapper.isDeclared(metadata.metatype) ? this.#mapper.map(value, metadata) : value;
  }
}
