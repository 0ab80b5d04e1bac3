import type { MapperBuilder } from '@mapwright/core';
import { warnOfUnknownOptions } from '@mapwright/core/kit';
import type { ReportedFault } from '@mapwright/http';
import type { Translator } from '@mapwright/i18n';
import { Logger } from '@nestjs/common';

/** What `MapwrightModule` and `MapwrightValidationPipe` take. */
export interface MapwrightOptions {
  /** Your constructors, converters and transformers. */
  readonly builder?: MapperBuilder | undefined;
  /** Words the faults. By default, in the twelve built-in languages. */
  readonly translator?: Translator | undefined;
  /** Drops a body's unknown keys, which are otherwise refused. */
  readonly whitelist?: boolean | undefined;
  /** Refuses unknown keys even with `whitelist`. */
  readonly forbidNonWhitelisted?: boolean | undefined;
  /** Leaves classes with no fields to other pipes and serializers, while an app moves over. */
  readonly passUnknownClasses?: boolean | undefined;
  /**
   * Touches only what asks for it: parameters whose class has fields, `@Mapped*` parameters, routes
   * with `@Responds`, and instances of classes with fields inside a result. Every other request and
   * response stays as it is without the module. `false` by default.
   *
   * @example
   * MapwrightModule.forRoot({ optIn: true });
   */
  readonly optIn?: boolean | undefined;
  /** The status of a request with faults, 400 by default. */
  readonly errorHttpStatusCode?: number | undefined;
  /** Makes `message` a list (the default) or a map by path, or the body an RFC 9457 problem. */
  readonly errorFormat?: 'list' | 'grouped' | 'problem' | undefined;
  /** Answers with the status alone. */
  readonly disableErrorMessages?: boolean | undefined;
  /** Gives the exception to throw, or a promise of it, for faults that are already translated. */
  readonly exceptionFactory?: ((errors: ReportedFault[]) => unknown) | undefined;
}

const NAMES = Object.keys({
  builder: 0,
  translator: 0,
  whitelist: 0,
  forbidNonWhitelisted: 0,
  passUnknownClasses: 0,
  optIn: 0,
  errorHttpStatusCode: 0,
  errorFormat: 0,
  disableErrorMessages: 0,
  exceptionFactory: 0,
} satisfies Record<keyof MapwrightOptions, 0>);

/** Returns the options, after a warning in Nest's log for each that is unknown. */
export function checkedOptions(owner: string, options: MapwrightOptions): MapwrightOptions {
  warnOfUnknownOptions(owner, options, NAMES, (warning) => {
    new Logger('Mapwright').warn(warning);
  });

  return options;
}

/** The token of the module's options, the same in every copy of this package. */
export const OPTIONS = Symbol.for('mapwright.nestjs.options');
