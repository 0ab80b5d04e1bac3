import { Body, Controller, Module, Post, ValidationPipe } from '@nestjs/common';
import { APP_PIPE } from '@nestjs/core';
import { Type } from 'class-transformer';
import { IsArray, IsInt, IsNotEmpty, IsPositive, IsString, ValidateNested } from 'class-validator';
import { OrderDto } from '../../order/class-validator.js';
import { receiptFor, welcomeFor, type Receipt, type Welcome } from '../data.js';

class SignUpDto {
  @IsString() @IsNotEmpty() name!: string;
  @IsInt() @IsPositive() age!: number;
}

class BatchDto {
  @IsArray() @ValidateNested({ each: true }) @Type(() => OrderDto) orders!: OrderDto[];
}

@Controller()
class Routes {
  @Post('sign-up') signUp(@Body() body: SignUpDto): Welcome {
    return welcomeFor(body);
  }

  @Post('orders') orders(@Body() batch: BatchDto): Receipt {
    return receiptFor(batch.orders);
  }
}

const pipe = new ValidationPipe({ transform: true, whitelist: true, forbidNonWhitelisted: true });

@Module({ controllers: [Routes], providers: [{ provide: APP_PIPE, useValue: pipe }] })
export class AppModule {}
