// Does what `tsc --outDir dist` would, with the transformer that writes typia's checks.
import ts from 'typescript';
import { transform } from 'typia/lib/transform';

const diagnostics: ts.Diagnostic[] = [];
const addDiagnostic = (diagnostic: ts.Diagnostic): number => diagnostics.push(diagnostic);

const config = ts.getParsedCommandLineOfConfigFile(
  ts.sys.resolvePath('tsconfig.json'),
  { outDir: 'dist' },
  { ...ts.sys, onUnRecoverableConfigFileDiagnostic: addDiagnostic },
);

if (config !== undefined) {
  const program = ts.createProgram(config.fileNames, config.options);

  // Without `finite`, typia takes NaN for a number, which no other contender does.
  const before = [transform(program, { finite: true }, { addDiagnostic })];
  const emitted = program.emit(undefined, undefined, undefined, false, { before });

  diagnostics.push(...config.errors, ...ts.getPreEmitDiagnostics(program), ...emitted.diagnostics);
}

if (diagnostics.length > 0) {
  console.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  process.exitCode = 1;
}
