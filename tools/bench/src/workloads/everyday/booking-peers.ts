// The booking in Valibot and class-validator, which run only in the headline race.
import 'reflect-metadata';
import { plainToInstance, Transform, Type, type TransformFnParams } from 'class-transformer';
import {
  ArrayMaxSize,
  ArrayMinSize,
  IsArray,
  IsBoolean,
  IsDate,
  IsEmail,
  IsIn,
  IsInt,
  IsOptional,
  IsString,
  IsUUID,
  Length,
  Max,
  MaxLength,
  Min,
  Validate,
  ValidateNested,
  validateSync,
  ValidatorConstraint,
  type ValidationArguments,
  type ValidatorConstraintInterface,
} from 'class-validator';
import * as v from 'valibot';
import type { Contender } from '../../harness/index.js';
import { classValidatorOptions } from '../mapping/libraries.js';
import { roomKinds, STAY_MESSAGE, type RoomKind } from './booking-data.js';

const valibotName = v.pipe(v.string(), v.trim(), v.minLength(1), v.maxLength(50));
const valibotDay = v.pipe(v.string(), v.isoDate(), v.toDate());

const valibotRoom = v.strictObject({
  kind: v.picklist(roomKinds),
  guests: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(4)),
});

const valibotBooking = v.pipe(
  v.strictObject({
    hotelId: v.pipe(v.string(), v.uuid()),
    email: v.pipe(v.string(), v.toLowerCase(), v.email()),
    firstName: valibotName,
    lastName: valibotName,
    breakfast: v.optional(v.boolean(), false),
    note: v.optional(v.pipe(v.string(), v.maxLength(500))),
    checkIn: valibotDay,
    checkOut: valibotDay,
    rooms: v.pipe(v.array(valibotRoom), v.minLength(1), v.maxLength(3)),
  }),
  v.forward(
    v.check((stay) => stay.checkIn < stay.checkOut, STAY_MESSAGE),
    ['checkOut'],
  ),
);

function trim({ value }: TransformFnParams): unknown {
  return typeof value === 'string' ? value.trim() : value;
}

function lowerCase({ value }: TransformFnParams): unknown {
  return typeof value === 'string' ? value.toLowerCase() : value;
}

@ValidatorConstraint()
class AfterCheckIn implements ValidatorConstraintInterface {
  validate(checkOut: Date, { object }: ValidationArguments): boolean {
    return (object as BookingDto).checkIn < checkOut;
  }
}

class RoomDto {
  @IsIn(roomKinds) kind!: RoomKind;
  @IsInt() @Min(1) @Max(4) guests!: number;
}

class BookingDto {
  @IsUUID('loose') hotelId!: string;
  @Transform(lowerCase) @IsEmail() email!: string;
  @Transform(trim) @IsString() @Length(1, 50) firstName!: string;
  @Transform(trim) @IsString() @Length(1, 50) lastName!: string;
  @IsBoolean() breakfast: boolean = false;
  @IsOptional() @IsString() @MaxLength(500) note?: string;
  @Type(() => Date) @IsDate() checkIn!: Date;
  @Type(() => Date) @IsDate() @Validate(AfterCheckIn, { message: STAY_MESSAGE }) checkOut!: Date;

  @Type(() => RoomDto)
  @IsArray()
  @ArrayMinSize(1)
  @ArrayMaxSize(3)
  @ValidateNested({ each: true })
  rooms!: RoomDto[];
}

function transformAndValidate(input: unknown): BookingDto {
  const instance = plainToInstance(BookingDto, input);
  const errors = validateSync(instance, classValidatorOptions.refused);

  if (errors.length > 0) {
    throw new Error(errors.join(''));
  }

  return instance;
}

export const otherBookingPeers: readonly Contender<unknown>[] = [
  { name: 'Valibot', run: (input) => v.parse(valibotBooking, input) },
  { name: 'class-validator', run: transformAndValidate },
];
