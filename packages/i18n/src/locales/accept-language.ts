import { matchLocale, parseLocale } from './locale.js';

const CHARACTERS_READ = 1024;
const RANGES_READ = 32;

const WEIGHT = /^q=(?:0(?:\.\d*)?|1(?:\.0*)?)$/i;

interface LanguageRange {
  readonly tag: string;
  readonly weight: number;
}

/** The tag on offer that an `Accept-Language` header likes best, if it likes any. */
export function bestOffer(header: string, offered: readonly string[]): string | undefined {
  const ranges = parseRanges(header);
  const refused = ranges.filter(({ weight }) => weight === 0).map(({ tag }) => tag.toLowerCase());
  const acceptable = offered.filter((tag) => !refused.includes(tag.toLowerCase()));

  for (const { tag, weight } of ranges) {
    if (weight === 0) break;
    if (tag === '*') return acceptable[0];

    const locale = parseLocale(tag);
    const [match] = locale === undefined ? [] : matchLocale(locale, acceptable);

    if (match !== undefined) return match;
  }

  return undefined;
}

/** The well-formed ranges, the heaviest first. */
function parseRanges(header: string): LanguageRange[] {
  // A cut inside a range would turn `fil` into `fi`.
  const end =
    header.length > CHARACTERS_READ ? header.lastIndexOf(',', CHARACTERS_READ) + 1 : header.length;

  return header
    .slice(0, end)
    .split(',', RANGES_READ)
    .flatMap((range) => {
      const [tag = '', weight = 'q=1'] = range.split(';', 2).map((part) => part.trim());

      return WEIGHT.test(weight) ? [{ tag, weight: Number(weight.slice(2)) }] : [];
    })
    .sort((first, second) => second.weight - first.weight);
}
