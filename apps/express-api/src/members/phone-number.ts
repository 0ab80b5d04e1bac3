import { Constructor } from '@mapwright/decorators';
import { phone } from '@mapwright/formats/phone';
import { parsePhoneNumberWithError } from 'libphonenumber-js/max';

/** A value object: whoever holds one knows that it is in the international form. */
export class PhoneNumber {
  private constructor(readonly international: string) {}

  /** `phone()` returns the text as it was sent, so its spaces and brackets are removed here. */
  @Constructor(['text', phone()])
  static parse(text: string): PhoneNumber {
    return new PhoneNumber(parsePhoneNumberWithError(text).number);
  }

  toJSON(): string {
    return this.international;
  }
}
