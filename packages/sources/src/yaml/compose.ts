import { Composer, Lexer, Parser, type CST, type Document } from 'yaml';
import { SourceError } from '../source-error.js';
import { MAX_DEPTH, tooDeep } from '../values.js';
import type { PlaceOf } from './value-builder.js';

/** The library keeps some hundreds of bytes for each token, so many more would exhaust the heap. */
const MAX_TOKENS = 2_000_000;

/** The parser's stack also holds the document and the current scalar. */
const MAX_STACK = MAX_DEPTH + 2;

interface Composed {
  readonly document: Document.Parsed;
  /** A second document, if the text has one. */
  readonly next: Document.Parsed | undefined;
}

export function composeDocument(text: string, placeOf: PlaceOf): Composed {
  const composer = new Composer({
    schema: 'core',
    resolveKnownTags: false,
    intAsBigInt: true,
    stringKeys: true,
    // Its own check takes quadratic time, so the value builder does it.
    uniqueKeys: false,
  });

  // The library takes no lone CR for a line break. Swapping it keeps every offset.
  const tokens = tokensOf(text.replace(/\r(?!\n)/g, '\n'), placeOf);
  const [document, next] = composer.compose(tokens, true, text.length);

  // The `true` above asks for a document even from an empty text.
  return { document: document as Document.Parsed, next };
}

/** Feeds the parser a token at a time, to stop at a limit before the memory or the stack is spent. */
function* tokensOf(text: string, placeOf: PlaceOf): Generator<CST.Token> {
  const parser = new Parser();
  let count = 0;

  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      yield token;

      // Only the first fault is reported.
      if (token.type === 'error') return;
    }

    if (parser.stack.length > MAX_STACK) throw tooDeep(placeOf(parser.offset));

    if (++count > MAX_TOKENS) {
      const reason = 'YAML is read whole, and this is too much of it. Use JSON, NDJSON or CSV.';

      throw new SourceError('too_large', reason, placeOf(parser.offset));
    }
  }

  yield* parser.end();
}
