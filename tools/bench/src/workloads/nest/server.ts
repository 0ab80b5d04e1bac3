// A process that serves one Nest route, checked in the way that its argument names.
import 'reflect-metadata';
import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { MapwrightModule } from '@mapwright/nestjs';
import { Body, Controller, Logger, Module, Post, ValidationPipe } from '@nestjs/common';
import type { ModuleMetadata } from '@nestjs/common';
import { APP_PIPE, NestFactory } from '@nestjs/core';
import { Type } from 'class-transformer';
import { IsArray, ValidateNested } from 'class-validator';
import { reply } from '../../harness/index.js';
import { OrderDto } from '../order/class-validator.js';
import { Order } from '../order/classes.js';
import type { OrderData } from '../order/data.js';

class Batch {
  @Field(t.list(Order)) orders!: Order[];
}

class BatchDto {
  @IsArray() @ValidateNested({ each: true }) @Type(() => OrderDto) orders!: OrderDto[];
}

/** What the route answers: enough to show that it saw every order, and in what form. */
export interface Receipt {
  orders: number;
  dates: number;
}

function receiptFor(orders: readonly { placedAt: unknown }[]): Receipt {
  const dated = orders.filter(({ placedAt }) => placedAt instanceof Date);

  return { orders: orders.length, dates: dated.length };
}

@Controller()
class UncheckedController {
  @Post() take(@Body() batch: { orders: OrderData[] }): Receipt {
    return receiptFor(batch.orders);
  }
}

@Controller()
class MappedController {
  @Post() take(@Body() batch: Batch): Receipt {
    return receiptFor(batch.orders);
  }
}

@Controller()
class ValidatedController {
  @Post() take(@Body() batch: BatchDto): Receipt {
    return receiptFor(batch.orders);
  }
}

const strict = { transform: true, whitelist: true, forbidNonWhitelisted: true };

const setups = {
  'no validation': () => ({ controllers: [UncheckedController] }),
  Mapwright: () => ({ controllers: [MappedController], imports: [MapwrightModule.forRoot()] }),
  ValidationPipe: () => ({
    controllers: [ValidatedController],
    providers: [{ provide: APP_PIPE, useValue: new ValidationPipe(strict) }],
  }),
} satisfies Record<string, () => ModuleMetadata>;

export type Setup = keyof typeof setups;

@Module(setups[process.argv[2] as Setup]())
class AppModule {}

Logger.overrideLogger(['error']);

const app = await NestFactory.create(AppModule);

await app.listen(0, '127.0.0.1');

process.once('disconnect', () => process.exit());
reply(await app.getUrl());
