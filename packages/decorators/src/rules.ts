import type { Converter, Infer, KeyConverter, Transformer, Type, TypeLike } from '@mapwright/core';
import { attaching, type Decorator } from './target.js';

/**
 * Attaches a converter to a field or a class. On a class, one whose `to` is not the class itself
 * goes to each field of that type.
 *
 * @example
 * \@Convert({ from: 'string', convert: (text, next) => next(text.toLowerCase()) })
 */
export function Convert<const From extends TypeLike = Type>(
  converter: Converter<NoInfer<Infer<From>>> & { readonly from?: From },
): Decorator {
  return attaching('Convert', { converters: [converter] });
}

/** Attaches a key converter to a class, or to a field that holds a class or a shape. */
export function ConvertKeys(keyConverter: KeyConverter): Decorator {
  return attaching('ConvertKeys', { keyConverters: [keyConverter] });
}

/**
 * Attaches a transformer to a field or a class, for the normalizer.
 *
 * @example
 * \@Transform({ from: 'string', transform: (card) => card.slice(-4) })
 */
export function Transform<const From extends TypeLike = Type>(
  transformer: Transformer<NoInfer<Infer<From>>> & { readonly from?: From },
): Decorator {
  return attaching('Transform', { transformers: [transformer] });
}
