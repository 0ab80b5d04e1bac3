// Converters and checks, first shape: a booking.
import { t } from '@mapwright/core';
import { Check, Convert, Field, Trim } from '@mapwright/decorators';
import * as S from 'sury';
import * as z from 'zod';
import { parsedInputs } from '../../harness/index.js';
import { assertSameData } from '../mapping/same-data.js';
import { otherBookingPeers } from './booking-peers.js';
import {
  bookingData,
  invalidBookings,
  mappedBooking,
  roomKinds,
  STAY_MESSAGE,
  type BookingData,
  type RoomKind,
} from './booking-data.js';
import type { EverydayWorkload } from './workload.js';

class Room {
  @Field(t.literal(...roomKinds)) kind!: RoomKind;
  @Field(t.int({ min: 1, max: 4 })) guests!: number;
}

@Check((stay: Booking) => stay.checkIn < stay.checkOut, { path: 'checkOut', body: STAY_MESSAGE })
class Booking {
  @Field(t.uuid()) hotelId!: string;

  @Field(t.email())
  @Convert({ from: 'string', convert: (text, next) => next(text.toLowerCase()) })
  email!: string;

  @Field(t.string({ min: 1, max: 50 })) @Trim() firstName!: string;
  @Field(t.string({ min: 1, max: 50 })) @Trim() lastName!: string;
  @Field() breakfast: boolean = false;
  @Field(t.optional(t.string({ max: 500 }))) note?: string;
  @Field() checkIn!: Date;
  @Field() checkOut!: Date;
  @Field(t.list(Room, { min: 1, max: 3 })) rooms!: Room[];
}

const zodName = z.string().trim().min(1).max(50);
const zodDay = z.iso.date().transform((text) => new Date(text));

const zodBooking = z
  .strictObject({
    // Like the other libraries, `z.guid` accepts any version and variant.
    hotelId: z.guid(),
    email: z.email().toLowerCase(),
    firstName: zodName,
    lastName: zodName,
    breakfast: z.boolean().default(false),
    note: z.string().max(500).optional(),
    checkIn: zodDay,
    checkOut: zodDay,
    rooms: z
      .array(z.strictObject({ kind: z.enum(roomKinds), guests: z.int().min(1).max(4) }))
      .min(1)
      .max(3),
  })
  .refine((stay) => stay.checkIn < stay.checkOut, { path: ['checkOut'], error: STAY_MESSAGE });

const suryName = S.string.with(S.trim).with(S.minLength, 1).with(S.maxLength, 50);
const suryDay = S.isoDate.with(S.to, S.date);

const suryRoom = S.strict(
  S.schema({ kind: S.union([...roomKinds]), guests: S.integer.with(S.gte, 1).with(S.lte, 4) }),
);

const suryBooking = S.strict(
  S.schema({
    hotelId: S.uuid,
    email: S.string.with(S.to, S.email, (text) => text.toLowerCase()),
    firstName: suryName,
    lastName: suryName,
    breakfast: S.optional(S.boolean, false),
    note: S.optional(S.string.with(S.maxLength, 500)),
    checkIn: suryDay,
    checkOut: suryDay,
    rooms: S.array(suryRoom).with(S.minLength, 1).with(S.maxLength, 3),
  }),
).with(S.refine, (stay) => stay.checkIn < stay.checkOut, {
  path: ['checkOut'],
  error: STAY_MESSAGE,
});

export const booking: EverydayWorkload<BookingData> = {
  title: 'Map a booking',
  mapwright: Booking,
  zod: zodBooking,
  sury: suryBooking,
  otherPeers: otherBookingPeers,
  inputs: (count) => parsedInputs(count, bookingData),
  verify: (answer, input) => assertSameData(answer, mappedBooking(input)),
  invalid: invalidBookings,
};
