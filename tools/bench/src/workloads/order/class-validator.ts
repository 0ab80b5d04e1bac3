import 'reflect-metadata';
import { Type } from 'class-transformer';
import {
  IsArray,
  IsBoolean,
  IsDate,
  IsIn,
  IsInt,
  IsNotEmpty,
  IsNumber,
  IsObject,
  IsPositive,
  IsString,
  ValidateIf,
  ValidateNested,
} from 'class-validator';
import { statuses, type Status } from './data.js';

class AddressDto {
  @IsString() street!: string;
  @IsString() city!: string;
  @IsString() postcode!: string;
}

class CustomerDto {
  @IsInt() @IsPositive() id!: number;
  @IsString() @IsNotEmpty() name!: string;
  @IsBoolean() verified!: boolean;
  @IsObject() @ValidateNested() @Type(() => AddressDto) address!: AddressDto;
}

class ItemDto {
  @IsString() sku!: string;
  @IsInt() @IsPositive() quantity!: number;
  @IsNumber() price!: number;
}

export class OrderDto {
  @IsString() id!: string;
  @IsIn(statuses) status!: Status;
  @IsDate() @Type(() => Date) placedAt!: Date;
  @ValidateIf((_, value) => value !== null) @IsString() note!: string | null;
  @IsObject() @ValidateNested() @Type(() => CustomerDto) customer!: CustomerDto;
  @IsArray() @ValidateNested({ each: true }) @Type(() => ItemDto) items!: ItemDto[];
  @IsArray() @IsString({ each: true }) tags!: string[];
}
