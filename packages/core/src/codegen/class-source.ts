// Reads the source text of a class, as far as that is safe without a parser.

const COMMENT = /\/\*[^]*?\*\/|\/\/.*/;
const STRING = /'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"/;
const SIMPLE_TEMPLATE = /`(?:[^`\\$]|\\[^]|\$(?!\{)|\$\{[^`'"{}/]*\})*`/;
/** No division can follow these characters. */
const PATTERN = /(?<=[(,=] ?)\/(?:[^\\/[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//;
/** A regular expression would end on the same line. */
const DIVISION = /\/(?=[^/\n]*\n)/;

const OPAQUE = new RegExp(
  [COMMENT, STRING, SIMPLE_TEMPLATE, PATTERN, DIVISION].map(({ source }) => source).join('|'),
  'g',
);

const METHOD = /^\s*(?:(?:static|async|get|set)\s+|\*\s*)*(?!constructor\b)[a-z_$][\w$]*\s*\(/i;

/** With no argument it does nothing: `constructor(partial) { Object.assign(this, partial); }`. */
const IDLE_CONSTRUCTOR =
  /^constructor\((\w*)(?:=\{\})?\)\{(?:super\(\1?\);)?(?:Object\.assign\(this,\1\);)?\}$/;

/**
 * Returns the part of a class's source that `new` may run: all but its methods, its accessors and an
 * idle constructor. Comments and literals are blanked out. A template literal may refer to `this`,
 * so it is replaced by `this`. Returns `undefined` if a slash or a template literal is too intricate
 * to tell where it ends.
 */
export function constructionSource(target: object): string | undefined {
  const source = Function.prototype.toString
    .call(target)
    .replace(OPAQUE, (token) => (token.startsWith('`') ? ' this ' : ' 0 '));

  return /^class\b/.test(source) && !/[/`]/.test(source) ? withoutMethods(source) : undefined;
}

function isSkipped(member: string): boolean {
  return METHOD.test(member) || IDLE_CONSTRUCTOR.test(member.replace(/\s/g, ''));
}

function withoutMethods(source: string): string {
  let kept = '';
  let depth = 0;
  let start = 0;
  let isAtMember = false;

  for (const { 0: mark, index } of source.matchAll(/[(){};]/g)) {
    if (mark !== ';') depth += '({'.includes(mark) ? 1 : -1;
    if (depth !== 1 || '()'.includes(mark)) continue;

    const part = source.slice(start, index + 1);
    const isMethod: boolean = isAtMember && mark === '}' && isSkipped(part);

    if (!isMethod) kept += part;

    // Any other closing brace may be in the middle of an initializer.
    isAtMember = isMethod || mark !== '}';
    start = index + 1;
  }

  return kept + source.slice(start);
}
