import { defineClass, t, type ClassLike } from '@mapwright/core';
import { REQUEST_PARTS, type ReportedFault } from '@mapwright/http';
import type { MapwrightOptions } from '../options.js';

export const EXAMPLE_FAULT: ReportedFault = {
  in: 'body',
  path: 'name',
  code: 'missing_value',
  message: 'This value is required.',
};

// These classes are never built. They give the bodies of faults their names in a document.

class Fault {}

defineClass(Fault, {
  fields: {
    in: t.literal(...REQUEST_PARTS),
    path: { type: t.string(), description: 'Such as items.2.quantity. Empty for the whole part.' },
    code: t.string(),
    message: { type: t.string(), description: 'In the language of Accept-Language.' },
    label: { type: t.optional(t.string()), description: 'The name of the field, for people.' },
  },
});

const errors = t.list(Fault);

class FaultList {}

defineClass(FaultList, {
  fields: { statusCode: t.int(), error: t.string(), message: t.list(t.string()), errors },
});

class FaultGroups {}

defineClass(FaultGroups, {
  fields: {
    statusCode: t.int(),
    error: t.string(),
    message: t.record(t.string(), t.list(t.string())),
    errors,
  },
});

class FaultProblem {}

defineClass(FaultProblem, {
  fields: { type: t.string(), title: t.string(), status: t.int(), errors },
});

class FaultStatus {}

defineClass(FaultStatus, { fields: { statusCode: t.int(), message: t.string() } });

export function faultBodyOf({ errorFormat, disableErrorMessages }: MapwrightOptions): ClassLike {
  if (errorFormat === 'problem') return FaultProblem;
  if (disableErrorMessages === true) return FaultStatus;

  return errorFormat === 'grouped' ? FaultGroups : FaultList;
}
