import { MapperBuilder } from '@mapwright/core';
import { DROP, get, KEEP, pipe, reshape, SKIP, type Template } from '@mapwright/reshape';
import fc from 'fast-check';
import { expect, it } from 'vitest';

it('gives the same on generated code and on closures, and never changes the source', () => {
  const key = fc.oneof(
    fc.constantFrom('a', 'b', '__proto__', '"];throw 1;//', '\u2028'),
    fc.string(),
  );
  const path = fc.constantFrom(
    'a',
    'b',
    'a.b',
    'a[0]',
    'a[-1].b',
    'a[*]',
    '*.a',
    '*.*',
    'b.(a,b)',
    '@',
  );
  const { template, data } = fc.letrec<{ template: Template; chain: Template; data: unknown }>(
    (tie) => ({
      chain: fc
        .tuple(path, fc.nat(6), fc.oneof({ maxDepth: 2 }, fc.constant(pipe()), tie('template')))
        .map(([text, pick, inner]) => {
          const start = get(text);

          return [
            start,
            start.trim(),
            start.toInt(),
            start.each(inner),
            start.ifEmpty(inner),
            start.each(inner).sort(),
            start.join(),
          ][pick];
        }),
      template: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom<Template>(1, '', null, SKIP, DROP.THIS_OBJECT, KEEP([])),
        tie('chain'),
        fc.array(tie('chain'), { maxLength: 3 }),
        fc.dictionary(key, tie('template'), { maxKeys: 3 }),
      ),
      data: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(null, '', ' 1', '2', 3),
        fc.array(tie('data'), { maxLength: 3 }),
        fc.record({ a: tie('data'), b: tie('data') }, { requiredKeys: ['a'] }),
      ),
    }),
  );
  const builder = new MapperBuilder().withoutCodeGeneration();

  fc.assert(
    fc.property(template, data, fc.boolean(), (shape, source, strict) => {
      const before = JSON.stringify(source);
      const generated = reshape({ out: shape }, { strict }).try(source);
      const closures = reshape({ out: shape }, { strict, builder }).try(source);

      expect(JSON.stringify(generated)).toBe(JSON.stringify(closures));
      expect(JSON.stringify(source)).toBe(before);
    }),
    { seed: 6, numRuns: 2000 },
  );
});
