import { MapperBuilder, t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { createTranslator } from '@mapwright/i18n';
import { createNormalizer } from '@mapwright/normalizer';

class Booking {
  @Field(t.int({ min: 1 })) seats!: number;
  @Field(t.date()) day!: Date;
}

function isEvalRefused(): boolean {
  try {
    return globalThis.eval('false') as boolean;
  } catch {
    return true;
  }
}

const mapper = new MapperBuilder().mapper();
const booking = mapper.map(Booking, { seats: 2, day: '2024-02-29' });
const refused = mapper.tryMap(Booking, { seats: 0, day: '2023-02-29' });
const normalizer = createNormalizer();

console.log(
  JSON.stringify({
    isEvalRefused: isEvalRefused(),
    isBooking: booking instanceof Booking,
    json: normalizer.toJson(booking),
    streamed: await new Response(normalizer.stream([booking])).text(),
    faults: !refused.ok && createTranslator().translate(refused.error, 'ru'),
  }),
);
