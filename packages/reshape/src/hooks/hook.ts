/** How a mapping was written. */
export type MappingMode = 'template' | 'function' | 'fieldMap';

/** What a hook is told. */
export interface HookContext {
  /** The value's path in the result, such as `items.2.sku`; `''` for the record. */
  readonly path: string;
  /** The path that the value was read from. A constant and a function's result have none. */
  readonly sourcePath: string | undefined;
  /** The record. */
  readonly source: unknown;
  /** The result as far as it has been built; in `afterAll`, all of it. */
  readonly target: unknown;
  readonly mode: MappingMode;
  /** The `context` of this call. */
  readonly context: unknown;
  /** Reads what a hook has `set` for this record. The type argument is your word. */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- spares a cast at each call
  get<Value = unknown>(key: string): Value;
  /** Keeps a value until the end of this record. */
  set(key: string, value: unknown): void;
}

/**
 * Watches or changes what a mapping does. A hook for a value returns the value to go on with, or
 * `SKIP`; returning nothing keeps it.
 *
 * @example
 * const redact: Hook = { target: 'users.*.password', beforeWrite: () => SKIP };
 */
export interface Hook {
  /** Only for values read from this path. `*` stands for one segment. */
  readonly source?: string | undefined;
  /** Only for values written to this path. `*` stands for one segment. */
  readonly target?: string | undefined;
  /** Only for mappings written in this way. */
  readonly mode?: MappingMode | undefined;
  /** Runs before each record. */
  beforeAll?(context: HookContext): unknown;
  /** Sees a value as it was read. */
  beforeTransform?(value: unknown, context: HookContext): unknown;
  /** Sees a value as it was transformed. */
  afterTransform?(value: unknown, context: HookContext): unknown;
  /** Sees a value last, before empties are removed. It also sees one that is missing. */
  beforeWrite?(value: unknown, context: HookContext): unknown;
  /** Runs after each record, even one with faults. */
  afterAll?(context: HookContext): unknown;
}
