import { t } from '@mapwright/core';
import { Constructor, Transform } from '@mapwright/decorators';
import { hexColor } from '@mapwright/formats';

const Byte = t.int({ min: 0, max: 255 });

/** A value object. It is read from `"#ff8800"` or `{ red, green, blue }`, and written as the first. */
@Transform({ to: hexColor(), transform: (colour: Colour) => colour.hex })
export class Colour {
  private constructor(readonly hex: string) {}

  @Constructor(['hex', hexColor()])
  static fromHex(hex: string): Colour {
    return new Colour(hex.toLowerCase());
  }

  @Constructor(['red', Byte], ['green', Byte], ['blue', Byte])
  static fromChannels(red: number, green: number, blue: number): Colour {
    return new Colour(`#${Buffer.of(red, green, blue).toString('hex')}`);
  }
}
