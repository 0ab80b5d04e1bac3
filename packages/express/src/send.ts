import { isStreamed, type HttpBinding, type ResponseOptions } from '@mapwright/http';
import type { Response } from 'express';

export async function send(
  http: HttpBinding,
  res: Response,
  value: unknown,
  given: ResponseOptions,
): Promise<void> {
  const stream = given.stream ?? isStreamed(value, given);
  const options = { context: { request: res.req }, ...given, stream };

  if (stream || value === undefined) return http.send(res, value, options);

  // Text goes through Express, for its ETag and its 304.
  const { contentType, body } = await http.encode(value, options);

  res.type(res.get('Content-Type') ?? contentType).send(body);
}
