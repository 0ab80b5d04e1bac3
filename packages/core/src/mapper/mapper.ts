import { runChecks, runChecksThen } from '../checks/run-checks.js';
import type { ArgumentsOf, Parameter } from '../classes/declaration.js';
import { MappingError } from '../messages/mapping-error.js';
import { FAILED, Run } from '../readers/run.js';
import type { Trace } from '../readers/trace.js';
import { report } from '../report/report.js';
import { Secrets } from '../report/secrets.js';
import type { MapOptions } from '../settings/options.js';
import type { MapperSettings } from '../settings/settings.js';
import { dataOf } from '../settings/source.js';
import type { Infer } from '../types/infer.js';
import type { TypeLike } from '../types/model.js';
import { Roots, type Root } from './roots.js';

/** What `tryMap` gives. */
export type MapResult<Value> =
  | { readonly ok: true; readonly value: Value; readonly error?: undefined }
  | { readonly ok: false; readonly error: MappingError; readonly value?: undefined };

type MaybePromise<Value> = Value | Promise<Value>;

/** Maps untrusted data to typed values. Get one from `MapperBuilder.mapper()`. */
export class Mapper {
  readonly #settings: MapperSettings;
  readonly #roots: Roots;
  readonly #secrets: Secrets;
  /** The run of the last call that succeeded. Allocating one shows in the time of a small DTO. */
  #spareRun: Run | undefined;

  /** @internal */
  constructor(settings: MapperSettings) {
    this.#settings = settings;
    this.#roots = new Roots(settings);
    this.#secrets = new Secrets(this.#roots.compiler);
  }

  /**
   * Gives the typed value, or throws a `MappingError` with every fault.
   *
   * @example
   * const ids = mapper.map('list<positive-int>', JSON.parse(text));
   */
  map<const Like extends TypeLike>(type: Like, source: unknown, options?: MapOptions): Infer<Like>;
  map(type: TypeLike, source: unknown, options?: MapOptions): unknown {
    return this.#map(this.#roots.of(type), source, options);
  }

  /** Like `map`, but gives bad input as a result. A `DefinitionError` is still thrown. */
  tryMap<const Like extends TypeLike>(
    type: Like,
    source: unknown,
    options?: MapOptions,
  ): MapResult<Infer<Like>>;
  tryMap(type: TypeLike, source: unknown, options?: MapOptions): MapResult<unknown> {
    const root = this.#roots.of(type);
    const run = this.#start(options);
    const value = walk(root, source, run);

    return this.#check(root, source, value, run);
  }

  /** Like `map`, and awaits checks. */
  mapAsync<const Like extends TypeLike>(
    type: Like,
    source: unknown,
    options?: MapOptions,
  ): Promise<Infer<Like>>;
  mapAsync(type: TypeLike, source: unknown, options?: MapOptions): Promise<unknown> {
    return this.#mapToPromise(type, source, options, valueOf);
  }

  /** Like `tryMap`, and awaits checks. */
  tryMapAsync<const Like extends TypeLike>(
    type: Like,
    source: unknown,
    options?: MapOptions,
  ): Promise<MapResult<Infer<Like>>>;
  tryMapAsync(type: TypeLike, source: unknown, options?: MapOptions): Promise<MapResult<unknown>> {
    return this.#mapToPromise(type, source, options, asResult);
  }

  /** Like `tryMapAsync`, but gives a promise only if a check did. Adapters use it to serve both. */
  tryMapMaybeAsync<const Like extends TypeLike>(
    type: Like,
    source: unknown,
    options?: MapOptions,
  ): MaybePromise<MapResult<Infer<Like>>>;
  tryMapMaybeAsync(
    type: TypeLike,
    source: unknown,
    options?: MapOptions,
  ): MaybePromise<MapResult<unknown>> {
    return this.#mapOrWait(type, source, options, asResult);
  }

  /**
   * Gives a function's arguments, in order, from an object of them by name.
   *
   * @example
   * resize(...mapper.mapArguments([['width', 'int'], ['height', 'int']], input));
   */
  mapArguments<const Parameters extends readonly Parameter[]>(
    parameters: Parameters,
    source: unknown,
    options?: MapOptions,
  ): ArgumentsOf<Parameters>;
  mapArguments(parameters: readonly Parameter[], source: unknown, options?: MapOptions): unknown {
    return this.#map(this.#roots.ofParameters(parameters), source, options);
  }

  /** Compiles types and all that they reach, so that a `DefinitionError` shows at start-up. */
  warmup(...types: readonly TypeLike[]): void {
    for (const type of types) this.#roots.of(type);
  }

  #map(root: Root, source: unknown, options: MapOptions | undefined): unknown {
    const run = this.#start(options);
    const value = walk(root, source, run);

    if (run.trace !== undefined) return valueOf(this.#check(root, source, value, run));

    this.#release(run);

    return value;
  }

  #mapOrWait<Result>(
    type: TypeLike,
    source: unknown,
    options: MapOptions | undefined,
    unwrap: (result: MapResult<unknown>) => Result,
  ): MaybePromise<Result> {
    const root = this.#roots.of(type);
    const run = this.#start(options);
    const value = walk(root, source, run);

    return run.hasChecks
      ? runChecksThen(run, () => unwrap(this.#conclude(root, source, value, run)))
      : unwrap(this.#conclude(root, source, value, run));
  }

  /** An `async` method would wrap the checks' promise in its own, which takes three more microtasks. */
  #mapToPromise<Result>(
    type: TypeLike,
    source: unknown,
    options: MapOptions | undefined,
    unwrap: (result: MapResult<unknown>) => Result,
  ): Promise<Result> {
    try {
      return Promise.resolve(this.#mapOrWait(type, source, options, unwrap));
    } catch (error) {
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- it may be the user's own
      return Promise.reject(error);
    }
  }

  /** The spare run is taken while it is in use, since a callback may call this mapper. */
  #start(options: MapOptions | undefined): Run {
    const spare = this.#spareRun;

    if (spare === undefined || options !== undefined) return new Run(this.#settings, options);

    this.#spareRun = undefined;

    return spare;
  }

  /** Follows a mapping that has succeeded. A run with options refers to the caller's data. */
  #release(run: Run): void {
    if (run.options === undefined) this.#spareRun = run.reset();
  }

  #check(root: Root, source: unknown, value: unknown, run: Run): MapResult<unknown> {
    runChecks(run);

    return this.#conclude(root, source, value, run);
  }

  #conclude(root: Root, source: unknown, value: unknown, run: Run): MapResult<unknown> {
    if (run.trace !== undefined && (value === FAILED || run.hasFailedCheck)) {
      return { ok: false, error: this.#errorOf(root, source, run.trace) };
    }

    this.#release(run);

    return { ok: true, value };
  }

  /** A method of its own, since V8 allocates a closure's context on entry to the function. */
  #errorOf(root: Root, source: unknown, trace: Trace): MappingError {
    const secrets = this.#secrets;
    const limit = this.#settings.limits.errors;

    return new MappingError(() => report({ root, source, trace, limit, secrets }), false);
  }
}

function walk({ reader }: Root, source: unknown, run: Run): unknown {
  try {
    return reader.read(source, run, run.settings.limits.depth);
  } catch (error) {
    return run.overflowed(error, dataOf(source));
  }
}

function asResult(result: MapResult<unknown>): MapResult<unknown> {
  return result;
}

function valueOf(result: MapResult<unknown>): unknown {
  if (result.ok) return result.value;

  throw result.error.toThrow(valueOf);
}
