import { t } from '@mapwright/core';
import { Field, UniqueCallback } from '@mapwright/decorators';
import { MappedBody, Responds } from '@mapwright/nestjs';
import { Body, Controller, Get, Inject, Injectable, Param, Post, Query } from '@nestjs/common';
import { Scope } from '@nestjs/common';
import { REQUEST } from '@nestjs/core';

@Injectable({ scope: Scope.REQUEST })
export class Logins {
  constructor(@Inject(REQUEST) private readonly request: { headers: Record<string, string> }) {}

  isFree(login: string): Promise<boolean> {
    return Promise.resolve(login !== this.request.headers['x-taken']);
  }
}

class NewUser {
  @Field() @UniqueCallback([Logins, 'isFree']) login!: string;
  @Field(t.string({ min: 12 }), { secret: true }) password!: string;
}

class Filter {
  @Field(t.list(t.string())) tag: string[] = [];
  @Field(t.optional(t.shape({ min: t.int() }))) age?: { min: number };
}

/** Counts the exports that have let go of their source. */
export const cursors = { closed: 0 };

@Controller('users')
export class UsersController {
  @Post()
  create(@Body() user: NewUser): object {
    return { user, isInstance: user instanceof NewUser };
  }

  @Post('bulk')
  @Responds(t.list(NewUser))
  bulk(@MappedBody(t.list(NewUser)) users: NewUser[]): NewUser[] {
    return users;
  }

  @Get('export/:count')
  @Responds('list<{id: int}>')
  *export(@Param('count') count: number, @Query('failAt') failAt?: number): Generator<object> {
    try {
      for (let id = 1; id <= count; id++) {
        if (id === failAt) throw new Error('The cursor broke.');

        yield { id, note: 'private' };
      }
    } finally {
      cursors.closed += 1;
    }
  }

  @Get()
  list(@Query() filter: Filter): Filter {
    return filter;
  }
}
