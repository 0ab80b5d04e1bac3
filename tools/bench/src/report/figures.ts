const threeDigits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

const timeUnits = [
  { unit: 's', nanoseconds: 1e9 },
  { unit: 'ms', nanoseconds: 1e6 },
  { unit: 'µs', nanoseconds: 1e3 },
];

/** A figure to three digits. Nanoseconds are given in the unit that reads best. */
export function formatFigure(figure: number, unit: string): string {
  const larger = timeUnits.find(({ nanoseconds }) => unit === 'ns' && figure >= nanoseconds);

  return larger === undefined
    ? `${threeDigits.format(figure)} ${unit}`
    : `${threeDigits.format(figure / larger.nanoseconds)} ${larger.unit}`;
}

/** A ratio, with fewer decimals the larger it is. */
export function formatRatio(ratio: number): string {
  return `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;
}
