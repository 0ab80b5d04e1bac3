import type { ReportedFault } from '@mapwright/nestjs';

interface Answer {
  readonly status: number;
  readonly headers: Record<string, string>;
  /** The `Content-Type` without its parameters. */
  readonly type: string | undefined;
  readonly bytes: Buffer;
  readonly text: string;
  /** `undefined` unless the body is JSON. */
  readonly json: unknown;
  readonly faults: string[];
}

/** A line is a method and a target, such as `GET /a?b=1`. Text is sent as it is, and the rest as JSON. */
export type Call = (line: string, body?: unknown, headers?: object) => Promise<Answer>;

export function callerOf(origin: () => Promise<string>): Call {
  return async (line, body, headers) => {
    const [method, target = ''] = line.split(' ');
    const type: Record<string, string> =
      body === undefined ? {} : { 'content-type': 'application/json' };

    return answerOf(
      await fetch((await origin()) + target, {
        method,
        redirect: 'manual',
        headers: { ...type, ...headers },
        body: typeof body === 'string' ? body : JSON.stringify(body),
      }),
    );
  };
}

/** The `errors` list of an error body, each as `path code`. */
export function faultsOf(body: unknown): string[] {
  const { errors = [] } = Object(body) as { errors?: ReportedFault[] };

  return errors.map(({ path, code }) => `${path} ${code}`.trim());
}

async function answerOf(response: Response): Promise<Answer> {
  const headers = Object.fromEntries(response.headers);
  const type = headers['content-type']?.split(';')[0];
  const bytes = Buffer.from(await response.arrayBuffer());
  const text = bytes.toString();
  const json = type?.endsWith('json') ? parsedIfValid(text) : undefined;

  return { status: response.status, headers, type, bytes, text, json, faults: faultsOf(json) };
}

/** A test fails more clearly on the text of a malformed body than on a `SyntaxError` here. */
function parsedIfValid(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
