import type { Writable } from 'node:stream';
import type { Keys } from '../types/type-keys.js';
import { createCsvWriter } from './csv-writer.js';
import { streamDestination, type Destination } from './destination.js';
import { fileDestination } from './file-destination.js';
import { JsonWriter } from './json-writer.js';
import type { OutputPlan } from './output-plan.js';
import type { RecordWriter } from './record-writer.js';
import { RejectsWriter } from './rejects-writer.js';

export interface Outputs {
  readonly records: RecordWriter;
  readonly rejects: RejectsWriter | undefined;
}

/**
 * Opens the outputs for `fill`, which tells how many records it rejected.
 * The files appear only if all went well.
 */
export async function withOutputs(
  plan: OutputPlan,
  keys: Keys,
  stdout: Writable,
  fill: (outputs: Outputs) => Promise<number>,
): Promise<void> {
  let output: Destination | undefined;
  let rejects: Destination | undefined;
  let records: RecordWriter | undefined;

  try {
    output =
      plan.output === undefined ? streamDestination(stdout) : await fileDestination(plan.output);
    rejects = plan.rejects === undefined ? undefined : await fileDestination(plan.rejects);
    records =
      plan.format === 'csv'
        ? await createCsvWriter(output, keys)
        : new JsonWriter(output, plan.format);

    const rejected = await fill({ records, rejects: rejects && new RejectsWriter(rejects) });

    await rejects?.seal();
    await records.end();
    await output.seal();

    // The rejects go first: the output may replace the only other copy of them.
    if (rejected > 0 || !plan.rejectsIfAny) await rejects?.publish();

    await output.publish();
  } finally {
    await Promise.allSettled([output?.discard(), rejects?.discard(), records?.close?.()]);
  }
}
