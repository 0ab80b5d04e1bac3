import { t } from '@mapwright/core';
import { MappedParam, Responds } from '@mapwright/nestjs';
import { Body, Controller, Get, Patch, Post, Query } from '@nestjs/common';
import { ApiNotFoundResponse, ApiOperation, ApiProduces } from '@nestjs/swagger';
import { Account } from './account.js';
import { AccountsService, type AccountRow } from './accounts.service.js';
import { AccountChanges, AccountFilter, SignUp } from './requests.js';

@Controller('accounts')
export class AccountsController {
  constructor(private readonly accounts: AccountsService) {}

  @Post()
  @Responds(Account)
  @ApiOperation({ summary: 'Sign up' })
  signUp(@Body() signUp: SignUp): Promise<AccountRow> {
    return this.accounts.create(signUp, signUp.password);
  }

  @Get()
  @Responds(t.list(Account))
  @ApiOperation({ summary: 'List accounts, oldest first' })
  list(@Query() filter: AccountFilter): Promise<AccountRow[]> {
    return this.accounts.search(filter);
  }

  @Get('export')
  @Responds(t.list(Account))
  @ApiOperation({ summary: 'Stream every account' })
  @ApiProduces('application/json', 'application/x-ndjson')
  export(): AsyncIterable<AccountRow> {
    return this.accounts.everyAccount();
  }

  @Get(':id')
  @Responds(Account)
  @ApiOperation({ summary: 'Read an account' })
  @ApiNotFoundResponse({ description: 'There is no such account.' })
  read(@MappedParam('id', t.uuid()) id: string): Promise<AccountRow> {
    return this.accounts.get(id);
  }

  @Patch(':id')
  @Responds(Account)
  @ApiOperation({ summary: 'Change part of an account' })
  @ApiNotFoundResponse({ description: 'There is no such account.' })
  change(
    @MappedParam('id', t.uuid()) id: string,
    @Body() changes: AccountChanges,
  ): Promise<AccountRow> {
    return this.accounts.update(id, changes);
  }
}
