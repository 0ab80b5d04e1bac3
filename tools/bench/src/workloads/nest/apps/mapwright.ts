import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { MapwrightModule, Responds } from '@mapwright/nestjs';
import { Body, Controller, Get, Module, Post } from '@nestjs/common';
import { Order } from '../../order/classes.js';
import { receiptFor, roles, rows, welcomeFor } from '../data.js';
import type { Receipt, RowData, Welcome } from '../data.js';

class SignUp {
  @Field('non-empty-string') name!: string;
  @Field('positive-int') age!: number;
}

class Batch {
  @Field(t.list(Order)) orders!: Order[];
}

class Row {
  @Field(t.int()) id!: number;
  @Field() email!: string;
  @Field() name!: string;
  @Field(t.literal(...roles)) role!: string;
  @Field() active!: boolean;
  @Field() balance!: number;
  @Field(t.nullable(t.string())) note!: string | null;
  @Field() createdAt!: Date;
}

@Controller()
class Routes {
  @Post('sign-up') signUp(@Body() body: SignUp): Welcome {
    return welcomeFor(body);
  }

  @Post('orders') orders(@Body() batch: Batch): Receipt {
    return receiptFor(batch.orders);
  }

  @Get('rows') rows(): readonly RowData[] {
    return rows;
  }

  @Get('typed-rows') @Responds(t.list(Row)) typedRows(): readonly RowData[] {
    return rows;
  }
}

@Module({ controllers: [Routes], imports: [MapwrightModule.forRoot()] })
export class AppModule {}
