import { cycle } from '../order/data.js';

export const roomKinds = ['single', 'double', 'suite'] as const;

export type RoomKind = (typeof roomKinds)[number];

export const STAY_MESSAGE = 'Must be after the check-in.';

/** A booking as it is sent. */
export interface BookingData {
  hotelId: string;
  email: string;
  firstName: string;
  lastName: string;
  breakfast?: boolean;
  note?: string;
  checkIn: string;
  checkOut: string;
  rooms: { kind: RoomKind; guests: number }[];
}

const firstNames = ['Ada', ' Grace', 'Alan ', 'Edsger', 'Barbara', 'Donald', ' Margaret '];
const lastNames = ['Lovelace', 'Hopper ', 'Turing', 'Dijkstra', 'Liskov'];

function day(offset: number): string {
  return new Date(Date.UTC(2025, 0, 1 + offset)).toISOString().slice(0, 10);
}

/** The booking of that number. Half have a note, and two in five leave breakfast to its default. */
export function bookingData(index: number): BookingData {
  const prefix = (0x1000_0000 + index * 2_654_435).toString(16);

  return {
    hotelId: `${prefix}-7dec-41d0-a765-00a0c91e6bf6`,
    email: index % 4 === 0 ? `Guest.${index}@Example.com` : `guest.${index}@example.com`,
    firstName: cycle(firstNames, index),
    lastName: cycle(lastNames, index),
    ...(index % 5 < 3 && { breakfast: index % 5 !== 0 }),
    ...(index % 2 === 0 && { note: `Arriving late, on flight ${index}` }),
    checkIn: day(index % 700),
    checkOut: day((index % 700) + 1 + (index % 9)),
    rooms: Array.from({ length: 1 + (index % 3) }, (_, room) => ({
      kind: cycle(roomKinds, (index >> 2) + room),
      guests: 1 + ((index + room) % 4),
    })),
  };
}

/** What a booking maps to, as plain objects. */
export function mappedBooking(data: BookingData): object {
  return {
    ...data,
    email: data.email.toLowerCase(),
    firstName: data.firstName.trim(),
    lastName: data.lastName.trim(),
    breakfast: data.breakfast ?? false,
    checkIn: new Date(data.checkIn),
    checkOut: new Date(data.checkOut),
  };
}

const valid = bookingData(1);
const room = { kind: 'single', guests: 1 };

export const invalidBookings: readonly unknown[] = [
  { ...valid, extra: 1 },
  { ...valid, hotelId: 'hotel-1' },
  { ...valid, email: 'guest' },
  { ...valid, firstName: '  ' },
  { ...valid, lastName: 'x'.repeat(51) },
  { ...valid, breakfast: 'yes' },
  { ...valid, note: 'x'.repeat(501) },
  { ...valid, checkIn: 'tomorrow' },
  { ...valid, checkOut: valid.checkIn },
  { ...valid, rooms: [] },
  { ...valid, rooms: [room, room, room, room] },
  { ...valid, rooms: [{ ...room, kind: 'attic' }] },
  { ...valid, rooms: [{ ...room, guests: 5 }] },
  { ...valid, rooms: [{ ...room, extra: 1 }] },
];
