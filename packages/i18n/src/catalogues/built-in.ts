import { ar } from './ar.js';
import type { LaterCode } from './catalogue.js';
import { de } from './de.js';
import { es } from './es.js';
import { fr } from './fr.js';
import { it } from './it.js';
import { ja } from './ja.js';
import { nl } from './nl.js';
import { pl } from './pl.js';
import { pt } from './pt.js';
import { ru } from './ru.js';
import { zh } from './zh.js';

/** By language. English is not here: the mapper's own bodies are its catalogue. */
export const BUILT_IN_CATALOGUES: ReadonlyMap<string, ReadonlyMap<string, string>> = new Map(
  Object.entries({ ar, de, es, fr, it, ja, nl, pl, pt, ru, zh }).map(([language, catalogue]) => [
    language,
    new Map(Object.entries(catalogue)),
  ]),
);

// The keys of words have a dot, and those of codes have none.
const CODES = new Set(Object.keys(fr).filter((key) => !key.includes('.')));

export function isBuiltInCode(code: string): boolean {
  return CODES.has(code);
}

/** The codes that the first release didn't have. */
export const LATER_CODES: ReadonlySet<string> = new Set(
  Object.keys({ too_many_decimals: 0, duplicate_item: 0, not_same: 0 } satisfies Record<
    LaterCode,
    0
  >),
);
