const ALPHABET = new TextEncoder().encode(
  'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/',
);

const PADDING = 0x3d;

const decoder = new TextDecoder();

/** `Buffer` is Node's alone, and `btoa` wants a string of the bytes first. */
export function toBase64(bytes: Uint8Array): string {
  const text = new Uint8Array(Math.ceil(bytes.length / 3) * 4);

  for (let from = 0, to = 0; from < bytes.length; from += 3) {
    const group =
      ((bytes[from] ?? 0) << 16) | ((bytes[from + 1] ?? 0) << 8) | (bytes[from + 2] ?? 0);

    for (let shift = 18; shift >= 0; shift -= 6) {
      text[to++] = ALPHABET[(group >> shift) & 63] as number;
    }
  }

  const missing = (3 - (bytes.length % 3)) % 3;

  return decoder.decode(text.fill(PADDING, text.length - missing));
}
