import type { ArgumentsOf, Parameter } from '../classes/declaration.js';
import { targetOf } from '../classes/registered.js';
import { dateFormat, DEFAULT_DATE_FORMATS } from '../dates/format.js';
import { DefinitionError } from '../messages/definition-error.js';
import type { InputError } from '../messages/input-error.js';
import type { Converter, KeyConverter, Transformer } from '../plugins/points.js';
import { byPriority } from '../plugins/priority.js';
import {
  STRICT,
  type Inference,
  type MapperSettings,
  type RegisteredConstructor,
} from '../settings/settings.js';
import type { Infer } from '../types/infer.js';
import type { ClassLike, Type, TypeLike } from '../types/model.js';
import { presentType } from '../types/resolve.js';
import { Mapper } from './mapper.js';

/** A bundle of settings, for `builder.use()`. */
export type MapperPlugin = (builder: MapperBuilder) => MapperBuilder;

type Builds<Target, Parameters extends readonly Parameter[]> = (
  ...values: ArgumentsOf<Parameters>
) => Infer<Target>;

type StaticMethodName<Target, Method> = {
  [Name in keyof Target & string]: Target[Name] extends Method ? Name : never;
}[keyof Target & string];

/**
 * Holds a mapper's settings. It is strict until told otherwise, and each method gives a new builder.
 *
 * @example
 * const mapper = new MapperBuilder().allowSuperfluousKeys().mapper();
 */
export class MapperBuilder {
  #settings = STRICT;
  #mapper: Mapper | undefined;

  /** What this builder has been told, for plugins to read. */
  get settings(): MapperSettings {
    return this.#settings;
  }

  /** Unknown keys are dropped, not reported. */
  allowSuperfluousKeys(): MapperBuilder {
    return this.#with({ superfluousKeys: true });
  }

  /** Decimal text may be a number; `true`, `false`, `1` and `0` a boolean; and a number text. */
  allowScalarValueCasting(): MapperBuilder {
    return this.#with({ scalarCasting: true });
  }

  /** An object's values may serve as a list. */
  allowNonSequentialList(): MapperBuilder {
    return this.#with({ nonSequentialLists: true });
  }

  /** A missing nullable is `null`, and a missing or `null` list or record is empty. */
  allowUndefinedValues(): MapperBuilder {
    return this.#with({ undefinedValues: true });
  }

  /** `mixed`, `object` and `...` may be used, though they check nothing. */
  allowPermissiveTypes(): MapperBuilder {
    return this.#with({ permissiveTypes: true });
  }

  /** Allows superfluous keys, casting, non-sequential lists, undefined values and permissive types. */
  flexible(): MapperBuilder {
    return this.allowSuperfluousKeys()
      .allowScalarValueCasting()
      .allowNonSequentialList()
      .allowUndefinedValues()
      .allowPermissiveTypes();
  }

  /** For queries, forms, CSV and the like: casts, takes a lone value as a list, and `''` as missing. */
  allowTextValues(): MapperBuilder {
    return this.#with({ textValues: true, scalarCasting: true });
  }

  /** Replaces the date formats: each is `'iso'`, `'unix'`, `'unix-ms'` or a pattern. */
  supportDateFormats(...formats: readonly string[]): MapperBuilder {
    if (formats.length === 0) throw new DefinitionError('supportDateFormats() needs a format.');

    formats.forEach(dateFormat);

    return this.#with({ dateFormats: Object.freeze([...new Set(formats)]) });
  }

  /** The date formats in use. */
  supportedDateFormats(): readonly string[] {
    return this.#settings.dateFormats ?? DEFAULT_DATE_FORMATS;
  }

  /** Brings back the built-in way of mapping a type that has constructors. */
  registerConstructor(target: TypeLike): MapperBuilder;
  /**
   * Builds a class, a token or an enum with a function, or with the static method of that name.
   *
   * @example
   * builder.registerConstructor(Decimal, [['value', 'numeric-string']], (value) => new Decimal(value));
   */
  registerConstructor<const Target extends TypeLike, const Parameters extends readonly Parameter[]>(
    target: Target,
    parameters: Parameters,
    build: NoInfer<
      Builds<Target, Parameters> | StaticMethodName<Target, Builds<Target, Parameters>>
    >,
  ): MapperBuilder;
  registerConstructor(
    target: TypeLike,
    parameters: readonly Parameter[] = [],
    build?: unknown,
  ): MapperBuilder {
    const added = { target: targetOf(presentType(target)), parameters, build };

    return this.#with({
      constructors: [...this.#settings.constructors, added as RegisteredConstructor],
    });
  }

  /** Maps a token, an abstract class or a parent as this class. */
  infer<const Target extends TypeLike>(
    target: Target,
    classes: readonly [ClassLike<NoInfer<Infer<Target>>>],
  ): MapperBuilder;
  /**
   * Picks the class of a token, an abstract class or a parent, from some keys of the input.
   *
   * @example
   * builder.infer(Payment, [Card, Transfer], [['by', 'string']], (by) => (by === 'card' ? Card : Transfer));
   */
  infer<
    const Target extends TypeLike,
    const Classes extends readonly ClassLike<Infer<Target>>[],
    const Parameters extends readonly Parameter[],
  >(
    target: Target,
    classes: Classes,
    parameters: Parameters,
    pick: NoInfer<(...values: ArgumentsOf<Parameters>) => Classes[number]>,
  ): MapperBuilder;
  infer(
    target: TypeLike,
    classes: readonly ClassLike[],
    parameters: readonly Parameter[] = [],
    pick?: unknown,
  ): MapperBuilder {
    if (classes.length === 0 || (classes.length > 1 && pick === undefined)) {
      throw new DefinitionError('infer() needs one class, or several and a function to pick one.');
    }

    const added = {
      target: targetOf(presentType(target)),
      classes,
      parameters,
      pick: pick ?? (() => classes[0]),
    };

    return this.#with({ inferences: [...this.#settings.inferences, added as Inference] });
  }

  /**
   * Changes input on its way to a type.
   *
   * @example
   * builder.registerConverter({ from: 'string', convert: (text, next) => next(text.trim()) });
   */
  registerConverter<const From extends TypeLike = Type>(
    converter: Converter<NoInfer<Infer<From>>> & { readonly from?: From },
  ): MapperBuilder {
    return this.#with({ converters: byPriority([...this.#settings.converters, converter]) });
  }

  /** Says how the keys of classes and shapes are spelled in the data. */
  registerKeyConverter(converter: KeyConverter): MapperBuilder {
    return this.#with({ keyConverters: [...this.#settings.keyConverters, converter] });
  }

  /**
   * Removes the builder's key converters, such as `keyCase`, from input and output. A field's `key`,
   * and the key converters of a field or a class, still apply.
   *
   * @example
   * builder.withoutKeyConverters().mapper(); // for GraphQL, whose schema fixes the names
   */
  withoutKeyConverters(): MapperBuilder {
    return this.#with({ keyConverters: [] });
  }

  /**
   * Changes a value on its way out, for a normalizer made from this builder.
   *
   * @example
   * builder.registerTransformer({ from: Decimal, transform: (value) => value.toFixed() });
   */
  registerTransformer<const From extends TypeLike = Type>(
    transformer: Transformer<NoInfer<Infer<From>>> & { readonly from?: From },
  ): MapperBuilder {
    return this.#with({ transformers: byPriority([...this.#settings.transformers, transformer]) });
  }

  /** Turns some exceptions of your own code into messages. The others pass through untouched. */
  filterExceptions(filter: (error: unknown) => InputError | undefined): MapperBuilder {
    return this.#with({ exceptionFilters: [...this.#settings.exceptionFilters, filter] });
  }

  /** Sets how deep input may nest (256 by default), and how many faults are reported (100). */
  withLimits(limits: { readonly depth?: number; readonly errors?: number }): MapperBuilder {
    const { depth = this.#settings.limits.depth, errors = this.#settings.limits.errors } = limits;

    if (![depth, errors].every((limit) => Number.isSafeInteger(limit) && limit >= 1)) {
      throw new DefinitionError('A limit must be a whole number, 1 or more.');
    }

    return this.#with({ limits: Object.freeze({ depth, errors }) });
  }

  /** Runs on closures alone. That is automatic where `new Function` is forbidden. */
  withoutCodeGeneration(): MapperBuilder {
    return this.#with({ codeGeneration: false });
  }

  /** Applies plugins, in order. */
  use(...plugins: readonly MapperPlugin[]): MapperBuilder {
    return plugins.reduce<MapperBuilder>((builder, plugin) => plugin(builder), this);
  }

  /** The mapper for these settings. Keep it: it remembers the types that it has compiled. */
  mapper(): Mapper {
    return (this.#mapper ??= new Mapper(this.#settings));
  }

  #with(changes: Partial<MapperSettings>): MapperBuilder {
    const builder = new MapperBuilder();
    builder.#settings = Object.freeze({ ...this.#settings, ...changes });

    return builder;
  }
}
