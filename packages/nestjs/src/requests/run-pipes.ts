import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';

/** Nest 12 adds the schema of `@Body({ schema })`. */
export type Metadata = ArgumentMetadata & { readonly schema?: unknown };

/**
 * Runs pipes in order. `isParsed` says that one of them ran the parameter's schema: it read the
 * schema, and returned a new value. A second run could refuse what the schema's own transforms made.
 */
export async function runPipes(
  pipes: readonly PipeTransform[],
  given: unknown,
  metadata: Metadata,
): Promise<{ value: unknown; isParsed: boolean }> {
  let value = given;
  let isParsed = false;

  for (const pipe of pipes) {
    const input = value;
    const { watched, wasRead } = watchSchema(metadata);

    value = await pipe.transform(input, watched);
    isParsed ||= wasRead() && value !== input;
  }

  return { value, isParsed };
}

/** A copy of the metadata for one pipe, which notes whether that pipe asks for the schema. */
function watchSchema(metadata: Metadata): { watched: Metadata; wasRead: () => boolean } {
  const watched = { ...metadata };
  let wasRead = false;

  if (metadata.schema !== undefined) {
    // Not enumerable, so that a pipe that only logs or copies its metadata doesn't count.
    Reflect.defineProperty(watched, 'schema', {
      enumerable: false,
      get() {
        wasRead = true;

        return metadata.schema;
      },
    });
  }

  return { watched, wasRead: () => wasRead };
}
