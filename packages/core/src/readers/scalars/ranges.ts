// Holds dates, days and decimals to their bounds.
import { rangeFault, type Fault } from '../../messages/fault.js';
import type { Range } from '../../types/model.js';
import type { Reader } from '../reader.js';
import { testedReader } from '../refine.js';

/** Returns a function of a bound, which compares a value with it: negative if the value is smaller. */
type Comparing<Value> = (bound: string) => (value: Value) => number;

type Test<Value> = (value: Value) => Fault | undefined;

export function rangeReader<Value>(
  inner: Reader,
  range: Range | undefined,
  unit: 'date' | 'decimal',
  comparing: Comparing<Value>,
): Reader {
  if (range === undefined) return inner;

  function sideTest(code: 'too_small' | 'too_big', bound: Range['min']): Test<Value> {
    if (bound === undefined) return () => undefined;
    if (typeof bound === 'function') return (value) => fixedTest(code, bound())(value);

    return fixedTest(code, bound);
  }

  function fixedTest(code: 'too_small' | 'too_big', bound: string): Test<Value> {
    const compare = comparing(bound);
    const sign = code === 'too_small' ? -1 : 1;
    let reason: Fault | undefined;

    return (value) =>
      compare(value) * sign > 0 ? (reason ??= rangeFault(code, bound, unit)) : undefined;
  }

  const [belowMin, aboveMax] = [sideTest('too_small', range.min), sideTest('too_big', range.max)];

  return testedReader(
    inner,
    (value) => belowMin(value as Value) ?? aboveMax(value as Value) ?? true,
    (reason) => reason as Fault,
  );
}
