import { toJsonSchema } from '@mapwright/schema';
import { BASE_BUILDER } from './map/builders.js';
import { streamDestination } from './output/destination.js';
import type { Terminal } from './terminal.js';
import { loadType } from './types/load-type.js';

export interface SchemaOptions {
  readonly type: string;
  readonly io: 'input' | 'output';
  readonly target: 'draft-2020-12' | 'draft-07' | 'openapi-3.0';
}

export async function printSchema(options: SchemaOptions, terminal: Terminal): Promise<void> {
  const { io, target } = options;
  const schema = toJsonSchema(await loadType(options.type), { io, target, builder: BASE_BUILDER });

  await streamDestination(terminal.stdout).write(`${JSON.stringify(schema, null, 2)}\n`);
}
