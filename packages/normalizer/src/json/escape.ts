import type { JsonOptions } from '../options.js';

const ESCAPED = { html: /[<>&'\u2028\u2029]/g, ascii: /[\u0080-\uffff]/g };

/** In JSON these characters stand only inside strings, so whole texts can be escaped afterwards. */
export function escapeJson(json: string, escape: JsonOptions['escape']): string {
  if (escape === undefined) return json;

  return json.replace(
    ESCAPED[escape],
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function decode(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}
