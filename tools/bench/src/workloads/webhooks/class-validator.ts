import 'reflect-metadata';
import { Type } from 'class-transformer';
import {
  Equals,
  IsArray,
  IsBoolean,
  IsDate,
  IsInt,
  IsObject,
  IsOptional,
  IsString,
  ValidateNested,
} from 'class-validator';

class UserDto {
  @IsInt() id!: number;
  @IsString() login!: string;
  @IsBoolean() site_admin!: boolean;
}

class RepositoryDto {
  @IsInt() id!: number;
  @IsString() full_name!: string;
  @IsBoolean() private!: boolean;
  @IsOptional() @IsString() description!: string | null;
  @IsObject() @ValidateNested() @Type(() => UserDto) owner!: UserDto;
}

class TicketDto {
  @IsInt() number!: number;
  @IsString() title!: string;
  @IsOptional() @IsString() body!: string | null;
  @IsObject() @ValidateNested() @Type(() => UserDto) user!: UserDto;
  @IsArray() @ValidateNested({ each: true }) @Type(() => UserDto) assignees!: UserDto[];
  @IsDate() @Type(() => Date) created_at!: Date;
  @IsOptional() @IsDate() @Type(() => Date) closed_at!: Date | null;
}

class DeliveryDto {
  @IsString() action!: string;
  @IsObject() @ValidateNested() @Type(() => RepositoryDto) repository!: RepositoryDto;
  @IsObject() @ValidateNested() @Type(() => UserDto) sender!: UserDto;
}

export class IssueDeliveryDto extends DeliveryDto {
  @Equals('issues') event!: 'issues';
  @IsObject() @ValidateNested() @Type(() => TicketDto) issue!: TicketDto;
}

export class PullRequestDeliveryDto extends DeliveryDto {
  @Equals('pull_request') event!: 'pull_request';
  @IsObject() @ValidateNested() @Type(() => TicketDto) pull_request!: TicketDto;
}
