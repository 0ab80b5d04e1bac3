/** `count` inputs that have been through `JSON.parse`, as a request's body has. */
export function parsedInputs<Input>(count: number, make: (index: number) => Input): Input[] {
  return Array.from({ length: count }, (_, index) => {
    return JSON.parse(JSON.stringify(make(index))) as Input;
  });
}

/** A copy with no prototypes of classes, so that instances compare equal to plain objects. */
export function plain(value: unknown): unknown {
  return structuredClone(value);
}
