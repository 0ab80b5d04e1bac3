import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { bindOtherHandlers } from '../internals/context-creators.js';
import { checkedOptions, type MapwrightOptions } from '../options.js';
import { defaultProfile, profileWith } from '../profile.js';
import { bindWithoutModule } from './lone-binder.js';
import { LoneMapper } from './lone-mapper.js';
import { isValidatedByModule, PIPE } from './pipe-kinds.js';

/**
 * Validates `@Body()`, `@Query()` and `@Param()` as their annotated types. It works alone, globally or
 * on one route. Beside `MapwrightModule`, its options override the module's where it is bound, and
 * validation takes its place among the pipes: it sees the result of those before it.
 *
 * @example
 * app.useGlobalPipes(new MapwrightValidationPipe({ whitelist: true }));
 */
export class MapwrightValidationPipe implements PipeTransform {
  static {
    Reflect.set(this.prototype, PIPE, Reflect.get(this.prototype, 'transform'));
  }

  /** @internal */
  readonly options: MapwrightOptions;
  #alone: LoneMapper | undefined;

  constructor(options: MapwrightOptions = {}) {
    this.options = checkedOptions('MapwrightValidationPipe', options);

    bindOtherHandlers(bindWithoutModule);
  }

  /** Returns the validated value, or rejects with the exception that Nest is to answer with. */
  async transform(value: unknown, metadata: ArgumentMetadata): Promise<unknown> {
    // The module has done the work, or will, and a subclass or another pipe is calling this one.
    if (isValidatedByModule(metadata)) return value;

    this.#alone ??= new LoneMapper(profileWith(defaultProfile(), this.options));

    return this.#alone.map(value, metadata);
  }
}
