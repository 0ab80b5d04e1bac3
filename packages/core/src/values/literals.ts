/** What a literal type or an enum may hold. */
export type LiteralValue = string | number | boolean | null;
