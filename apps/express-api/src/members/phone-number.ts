import { InputError, t } from '@mapwright/core';
import { Constructor } from '@mapwright/decorators';

/** A value object: whoever holds one knows that it is in the international form. */
export class PhoneNumber {
  private constructor(readonly international: string) {}

  @Constructor(['text', t.string({ max: 40 })])
  static parse(text: string): PhoneNumber {
    const compact = text.replaceAll(/[ ().-]/g, '');

    if (!/^\+[1-9]\d{6,14}$/.test(compact)) {
      throw new InputError('Give the number with its country code, as in +44 20 7946 0000.', {
        code: 'invalid_phone',
      });
    }

    return new PhoneNumber(compact);
  }

  toJSON(): string {
    return this.international;
  }
}
