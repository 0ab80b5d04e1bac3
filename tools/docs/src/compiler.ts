import { basename } from 'node:path';
import ts from 'typescript';

/** The settings of a strict project with legacy decorators, as Nest's starter has. */
const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts'],
  types: ['node'],
  strict: true,
  isolatedModules: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  skipLibCheck: true,
  inlineSourceMap: true,
};

/** Type-checks a file, writes its JavaScript beside it, and gives its errors. */
export type Compile = (file: string) => string[];

function describe({ file, start = 0, messageText }: ts.Diagnostic): string {
  const text = ts.flattenDiagnosticMessageText(messageText, '\n');

  return file ? `Line ${file.getLineAndCharacterOfPosition(start).line + 1}: ${text}` : text;
}

/** A compiler for the files in `folder`, which parses the libraries only once. */
export function createCompiler(folder: string): Compile {
  const plainHost = ts.createCompilerHost(options);
  const parsed = new Map<string, ts.SourceFile | undefined>();

  const host: ts.CompilerHost = {
    ...plainHost,
    getCurrentDirectory: () => folder,
    getSourceFile(name, ...rest) {
      if (!parsed.has(name)) {
        parsed.set(name, plainHost.getSourceFile(name, ...rest));
      }

      return parsed.get(name);
    },
  };

  let program: ts.Program | undefined;

  return (file) => {
    program = ts.createProgram([file], options, host, program);

    const source = program.getSourceFile(file);

    if (source === undefined) {
      throw new Error(`${basename(file)} was not written.`);
    }

    const errors = ts.getPreEmitDiagnostics(program, source).map(describe);

    program.emit(source);

    return errors;
  };
}
