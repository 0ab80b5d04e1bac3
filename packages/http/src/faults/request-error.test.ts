import { InputError, MapperBuilder } from '@mapwright/core';
import { createHttpBinding, problemOf, RequestError } from '@mapwright/http';
import { expect, it, vi } from 'vitest';

const http = createHttpBinding();
const mapper = new MapperBuilder().mapper();

it('lists faults in the order of the parts, and sums them up with nothing that was sent', () => {
  const { error } = mapper.tryMap('list<int>', ['hunter2', 'hunter3']);
  const faults = new RequestError({ body: error, params: error });

  expect(faults.faults.map((fault) => fault.in)).toEqual(['params', 'params', 'body', 'body']);
  expect(faults.message).toBe(
    'The request is not valid: invalid_type in params, invalid_type in body.',
  );
});

it('takes an InputError as its text, and a status', () => {
  const text = new InputError('Only {left} are left.', {
    code: 'sold_out',
    parameters: { left: 2 },
  });
  const error = RequestError.at('body', ['items', 0], text, { status: 409 });

  expect(problemOf(http.report(error))).toEqual({
    type: 'about:blank',
    title: 'Conflict',
    status: 409,
    errors: [{ in: 'body', path: 'items.0', code: 'sold_out', message: 'Only 2 are left.' }],
  });
});

it('is recognised across copies of the package, and not as one of its subclasses', async () => {
  class Conflict extends RequestError {}

  vi.resetModules();

  const copy = await import('./request-error.js');

  expect(copy.RequestError).not.toBe(RequestError);
  expect(copy.RequestError.malformedJson()).toBeInstanceOf(RequestError);
  expect(new Conflict({})).toBeInstanceOf(Conflict);
  expect(RequestError.malformedJson()).not.toBeInstanceOf(Conflict);
});
