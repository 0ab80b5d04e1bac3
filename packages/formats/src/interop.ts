type Validator = (text: string, ...options: never[]) => boolean;

/**
 * Returns the function that one of `validator`'s CommonJS files exports. A default import of such a
 * file is the function under Vitest and in our CommonJS build, but `{ default }` in Node's ESM.
 *
 * Call it inside a function. A call at the top level would keep the import in every bundle.
 */
export function unwrap<Test extends Validator>(imported: Test | { readonly default: Test }): Test {
  return typeof imported === 'function' ? imported : imported.default;
}
