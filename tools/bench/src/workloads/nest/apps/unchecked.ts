import { Body, Controller, Get, Module, Post } from '@nestjs/common';
import type { OrderData } from '../../order/data.js';
import { receiptFor, rows, welcomeFor } from '../data.js';
import type { Receipt, RowData, SignUpData, Welcome } from '../data.js';

@Controller()
class Routes {
  @Post('sign-up') signUp(@Body() body: SignUpData): Welcome {
    return welcomeFor(body);
  }

  @Post('orders') orders(@Body() batch: { orders: OrderData[] }): Receipt {
    return receiptFor(batch.orders);
  }

  @Get('rows') rows(): readonly RowData[] {
    return rows;
  }

  @Get('typed-rows') typedRows(): readonly RowData[] {
    return rows;
  }
}

@Module({ controllers: [Routes] })
export class AppModule {}
