// A claim is `expression; // => value`. Its value may start on the next line, and span several.
import ts from 'typescript';

interface Claim {
  readonly statement: ts.ExpressionStatement;
  readonly line: number;
  readonly value: string;
}

const ARROW = /^\/\/ ?=>/;

function parse(code: string): ts.SourceFile {
  return ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
}

function commentsAt(code: string, position: number): ts.CommentRange[] {
  const sameLine = ts.getTrailingCommentRanges(code, position) ?? [];
  const laterLines = ts.getLeadingCommentRanges(code, position) ?? [];

  return [...sameLine, ...laterLines];
}

/** The expression on one line, without its own comments, or nothing if it is not yet whole. */
function asExpression(text: string): string | undefined {
  const { outputText, diagnostics = [] } = ts.transpileModule(`(${text}\n)`, {
    reportDiagnostics: true,
    compilerOptions: { target: ts.ScriptTarget.ESNext, removeComments: true },
  });
  const output = outputText.replace('"use strict";', '').trim();

  return diagnostics.length > 0 ? undefined : output.slice(0, -1).replaceAll('\n', ' ');
}

function readValue(comments: readonly string[], line: number): string {
  const lines = comments.map((text, index) => text.replace(index === 0 ? ARROW : '//', ''));

  for (let count = 1; count <= lines.length; count++) {
    const value = asExpression(lines.slice(0, count).join('\n'));

    if (value !== undefined) {
      return value;
    }
  }

  throw new Error(`Line ${line}: what follows "// =>" is not a JavaScript expression.`);
}

function nodesOf(node: ts.Node): ts.Node[] {
  return [node, ...node.getChildren().flatMap(nodesOf)];
}

function findClaims(code: string): Claim[] {
  const file = parse(code);
  const nodes = nodesOf(file);
  const statements = nodes.filter(ts.isExpressionStatement);

  return [...new Set(nodes.map(({ end }) => end))].flatMap((end) => {
    const comments = commentsAt(code, end);
    const texts = comments.map((comment) => code.slice(comment.pos, comment.end));

    return comments.flatMap(({ pos }, index) => {
      if (!ARROW.test(texts[index] ?? '')) {
        return [];
      }

      const line = file.getLineAndCharacterOfPosition(pos).line + 1;
      const statement = statements.find((candidate) => candidate.end === end);

      if (statement === undefined || index > 0) {
        throw new Error(`Line ${line}: "// =>" must come right after an expression statement.`);
      }

      return [{ statement, line, value: readValue(texts, line) }];
    });
  });
}

/** The example with each claim turned into an assertion. Every line keeps its number. */
export function assertClaims(code: string): string {
  const claims = findClaims(code);

  const insertions = claims.flatMap(({ statement: { expression }, line, value }) => [
    { position: expression.getStart(), text: `$claims.check(${line}, (` },
    { position: expression.end, text: `), ${value})` },
  ]);

  const body = insertions
    .sort((left, right) => right.position - left.position)
    .reduce(
      (rest, { position, text }) => rest.slice(0, position) + text + rest.slice(position),
      code,
    );

  const lines = claims.map(({ line }) => line).join(', ');

  // The first line is free: it is where the page has the fence, or something before it.
  return `import * as $claims from './claim-checks.js'; $claims.expect([${lines}]);${body}`;
}
