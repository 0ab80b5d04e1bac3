import { declaredNames } from '../classes/declared-names.js';
import { memoizeText } from '../values/memo.js';
import { isPlainData } from './fingerprint.js';

/** Deeper data, and so a cycle, is taken to have such a key. */
const MAX_DEPTH = 48;

/** A copy may spell `apiKey` as `api_key`. */
export const fold = memoizeText((name) => name.replace(/(?<=.)[_-]/g, '').toLowerCase());

let known = { version: -1, folded: new Set<string>() };

/** Whether plain data has, at any depth, a key that is named like a hidden field of some class. */
export function hasSuspectKey(data: object): boolean {
  const { hidden, keys, version } = declaredNames();

  if (known.version !== version) {
    const hiddenKeys = [...keys].filter(([, names]) => [...names].some((name) => hidden.has(name)));

    known = { version, folded: new Set([...hidden, ...hiddenKeys.map(([key]) => key)].map(fold)) };
  }

  return known.folded.size > 0 && search(data, known.folded, 0);
}

function search(data: object, suspects: ReadonlySet<string>, depth: number): boolean {
  const holds = (value: unknown): boolean =>
    typeof value === 'object' && isPlainData(value) && search(value, suspects, depth + 1);

  if (depth > MAX_DEPTH) return true;
  if (Array.isArray(data)) return data.some(holds);

  return Object.keys(data).some((key) => suspects.has(fold(key)) || holds(Reflect.get(data, key)));
}
