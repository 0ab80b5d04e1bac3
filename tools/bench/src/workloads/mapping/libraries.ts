import { MapperBuilder, type Mapper } from '@mapwright/core';
import { plainToInstance } from 'class-transformer';
import { validateSync } from 'class-validator';
import * as S from 'sury';
import * as v from 'valibot';
import * as z from 'zod';
import type { Contender } from '../../harness/index.js';
import { orders } from '../order/workload.js';
import { events } from './events.js';
import { profiles } from './profiles.js';
import type { Workload } from './workload.js';

/** The options that Nest's `ValidationPipe` would be given for the same job. */
export const classValidatorOptions = {
  refused: { whitelist: true, forbidNonWhitelisted: true },
  dropped: { whitelist: true },
};

const builders = {
  refused: new MapperBuilder(),
  dropped: new MapperBuilder().allowSuperfluousKeys(),
};

const compiledSchemas = new Map<z.ZodType, z.ZodType>();

/** One compiled function for a schema, which meets the same inputs as the others' do. */
function compiled(schema: z.ZodType): z.ZodType {
  const known = compiledSchemas.get(schema) ?? z.compile(schema, { strict: true });
  compiledSchemas.set(schema, known);

  return known;
}

function use<Input>(workload: Workload<Input>, mapper: Mapper): void {
  const parseWithSury = S.parseOrThrow(workload.sury);
  const compiledZod = compiled(workload.zod);

  for (const input of workload.inputs(300)) {
    mapper.map(workload.mapwright, input);
    parseWithSury(input);
    compiledZod.parse(input);
    workload.zod.parse(input);
    workload.arktype.assert(input);
    v.parse(workload.valibot, input);
    validateSync(plainToInstance(workload.classValidator(input), input));
  }
}

/**
 * A mapper that has mapped other types, after each peer has done the same. In an app no library
 * sees only one type, which would let the optimiser specialise the library's own code to it.
 */
export function usedMapper(builder: MapperBuilder = builders.refused): Mapper {
  const mapper = builder.mapper();

  use(events, mapper);
  use(profiles, mapper);
  use(orders, mapper);

  return mapper;
}

/**
 * Mapwright, then its peers, each throwing on bad input. Call it once in a process, or the
 * contenders of two calls would share their call sites.
 */
export function libraries<Input>(workload: Workload<Input>): Contender<Input>[] {
  const { mapwright, sury, zod, arktype, valibot, classValidator, unknownKeys } = workload;
  const mapper = usedMapper(builders[unknownKeys]);
  const parseWithSury = S.parseOrThrow(sury);
  const compiledZod = compiled(zod);
  const options = classValidatorOptions[unknownKeys];

  function transformAndValidate(input: Input): object {
    const instance = plainToInstance(classValidator(input), input);
    const errors = validateSync(instance, options);

    if (errors.length > 0) {
      throw new Error(errors.join(''));
    }

    return instance;
  }

  return [
    { name: 'Mapwright', run: (input) => mapper.map(mapwright, input) },
    { name: 'Sury', run: (input) => parseWithSury(input) },
    { name: 'zod, compiled', run: (input) => compiledZod.parse(input) },
    { name: 'ArkType', run: (input) => arktype.assert(input) },
    { name: 'Valibot', run: (input) => v.parse(valibot, input) },
    { name: 'zod', run: (input) => zod.parse(input) },
    { name: 'class-validator', run: transformAndValidate },
  ];
}
