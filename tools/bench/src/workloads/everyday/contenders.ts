import type { Mapper } from '@mapwright/core';
import * as S from 'sury';
import * as z from 'zod';
import { compileRun, type Contender } from '../../harness/index.js';
import type { EverydayWorkload } from './workload.js';

function synchronous(workload: EverydayWorkload, mapper: Mapper): Contender<unknown>[] {
  const { mapwright: type, zod, zodToCompile = zod, sury } = workload;
  const compiled = z.compile(zodToCompile, { strict: true });

  return [
    { name: 'Mapwright', run: compileRun('mapper.map(type, input)', { mapper, type }) },
    { name: 'zod, compiled', run: compileRun('compiled.parse(input)', { compiled }) },
    { name: 'zod', run: compileRun('zod.parse(input)', { zod }) },
    { name: 'Sury', run: compileRun('parse(input)', { parse: S.parseOrThrow(sury) }) },
  ];
}

function asynchronous(workload: EverydayWorkload, mapper: Mapper): Contender<unknown>[] {
  const { mapwright: type, asyncOptions: options, zod, sury } = workload;

  return [
    {
      name: 'Mapwright',
      run: compileRun('mapper.mapAsync(type, input, options)', { mapper, type, options }),
    },
    { name: 'zod', run: compileRun('zod.parseAsync(input)', { zod }) },
    { name: 'Sury', run: compileRun('parse(input)', { parse: S.parseAsPromiseOrReject(sury) }) },
  ];
}

/** Mapwright, then its peers. Each throws or rejects on bad input, and has its own call sites. */
export function contendersFor(workload: EverydayWorkload, mapper: Mapper): Contender<unknown>[] {
  const usual = workload.isAsync ? asynchronous(workload, mapper) : synchronous(workload, mapper);

  return [...usual, ...(workload.otherPeers ?? [])];
}
