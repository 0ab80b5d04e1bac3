import { readRecords, type RecordEntry, type RecordReader } from '@mapwright/sources';
import { Failure, messageOf } from '../failure.js';
import { ClosedPipe } from '../output/destination.js';
import { statIfThere } from '../output/file-destination.js';
import { planOutput } from '../output/output-plan.js';
import { withOutputs, type Outputs } from '../output/outputs.js';
import { Reporter } from '../report/reporter.js';
import { ExitStatus, type Terminal } from '../terminal.js';
import type { MapOptions } from './options.js';
import { createPipeline, loadExpectations, type Pipeline } from './pipeline.js';
import { isRecordError, rejectionDescriber, type Describe } from './rejection.js';

interface Job {
  readonly file: string;
  readonly reader: RecordReader;
  readonly pipeline: Pipeline;
  readonly reporter: Reporter;
  readonly describe: Describe;
}

/** Runs `mapwright map`, and gives its exit status. */
export async function mapRecords(
  input: string,
  options: MapOptions,
  terminal: Terminal,
): Promise<number> {
  const path = input === '-' ? undefined : input;
  const file = path ?? 'stdin';
  const plan = await planOutput(path ?? '/dev/stdin', options);
  const expected = await loadExpectations(options);

  const { inputFormat: format, encoding, delimiter } = options;
  const columns = expected.columns.names;
  const reader = readRecords(path ?? terminal.stdin, {
    format,
    encoding,
    delimiter,
    columns,
    file,
  });

  const reporter = new Reporter(terminal, {
    file,
    totalBytes: path === undefined ? undefined : (await statIfThere(path))?.size,
    quiet: options.quiet ?? false,
    sharesScreen: plan.output === undefined && terminal.stdout.isTTY === true,
  });

  try {
    const layout = await reader.layout();
    const pipeline = await createPipeline(file, layout, expected, options);
    const describe = rejectionDescriber(options, layout, expected.columns);
    const job = { file, reader, pipeline, reporter, describe };

    await withOutputs(plan, pipeline.writes, terminal.stdout, (outputs) => transfer(job, outputs));

    reporter.summarise(pipeline.notes(), plan.rejects);
    reporter.warn(pipeline.warnings());
  } catch (error) {
    if (!(error instanceof ClosedPipe)) throw error;
  } finally {
    reporter.clearProgress();
    await reader.close();
  }

  return reporter.rejected > 0 ? ExitStatus.rejected : ExitStatus.done;
}

/** Sends each record to one output or the other, and tells how many were rejected. */
async function transfer(job: Job, outputs: Outputs): Promise<number> {
  const { reader, pipeline, reporter } = job;

  for await (const batch of reader.batches()) {
    for (const entry of batch) {
      try {
        if (entry.error) throw entry.error;

        const value = pipeline.apply(entry.record, entry.line);

        outputs.records.add(value instanceof Promise ? await value : value);
        reporter.mapped++;
      } catch (error) {
        reject(entry, error, job, outputs);
      }
    }

    await outputs.records.flush();
    await outputs.rejects?.flush();
    reporter.advance(reader.bytesRead);
  }

  return reporter.rejected;
}

function reject(entry: RecordEntry, error: unknown, job: Job, { rejects }: Outputs): void {
  const { file, reporter, describe } = job;

  // Anything else is a fault in the type's own code, which says nothing about the record.
  if (!isRecordError(error)) {
    throw new Failure(`${file}:${entry.line}: Mapping this record threw: ${messageOf(error)}`, {
      cause: error,
    });
  }

  if (reporter.showsMore || rejects) {
    const rejection = describe(entry, error);

    if (reporter.showsMore) reporter.show(rejection);
    rejects?.add(rejection);
  }

  reporter.rejected++;
}
