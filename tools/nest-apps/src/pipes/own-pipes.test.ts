import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { MapwrightValidationPipe } from '@mapwright/nestjs';
import { Controller, Get, Param, ParseIntPipe, Query, UsePipes } from '@nestjs/common';
import { ValidationPipe, type ArgumentMetadata } from '@nestjs/common';
import { describe, expect, it } from 'vitest';
import { MODES, running, served } from '../support/app.js';
import { seen } from '../support/classes.js';
import { faultsOf } from '../support/http.js';
import { TRANSPORTS } from '../support/messages.js';

class Range {
  @Field(t.int({ min: 1 })) min!: number;
}

const parseJson = { transform: (text: string): unknown => JSON.parse(text) };

class TaggingPipe extends MapwrightValidationPipe {
  override async transform(value: unknown, metadata: ArgumentMetadata): Promise<unknown> {
    const validated = await super.transform(value, metadata);

    return metadata.type === 'query' ? { tagged: seen(validated) } : validated;
  }
}

@Controller()
class Ranges {
  @Get('old') old(@Query('range', ValidationPipe) range: Range) {
    return seen(range);
  }

  @Get('json') json(@Query('range', parseJson, new MapwrightValidationPipe()) range: Range) {
    return seen(range);
  }

  @Get('tagged/:id')
  @UsePipes(new TaggingPipe())
  tagged(@Param('id', ParseIntPipe) id: number, @Query() range: Range) {
    return { id, range };
  }
}

const seenRange = { type: 'Range', value: { min: 2 } };

describe.each(Object.entries(MODES))('a named class under %s', (_mode, mapwright) => {
  const call = served({ mapwright, controllers: [Ranges] });

  it('is validated though its own pipe is a ValidationPipe', async () => {
    expect((await call('GET /old?range[min]=2')).json).toEqual(seenRange);
    expect((await call('GET /old?range[min]=0')).faults).toEqual(['range.min too_small']);
  });

  it('is validated as what its own pipe returns, if our pipe follows that one', async () => {
    expect((await call('GET /json?range={"min":2}')).json).toEqual(seenRange);
    expect((await call('GET /json?range={"min":0}')).faults).toEqual(['range.min too_small']);
  });

  it('reaches a subclass of our pipe validated, which leaves a scalar to ParseIntPipe', async () => {
    expect((await call('GET /tagged/7?min=2')).json).toEqual({
      id: 7,
      range: { tagged: seenRange },
    });
    expect((await call('GET /tagged/1e3?min=2')).status).toBe(400);
  });
});

describe.each(TRANSPORTS)('in $title', ({ Handlers, On, Data, start }) => {
  @Handlers()
  class Doubling {
    @On('double') double(@Data(new MapwrightValidationPipe()) count: number) {
      return { doubled: count * 2 };
    }
  }

  const connection = running(() => start(Doubling));

  it('a scalar payload is validated where our pipe is bound to it', async () => {
    const [reply] = (await connection().ask('double', 'two')) as [{ error: unknown }];

    expect(await connection().ask('double', 2)).toEqual([{ doubled: 4 }]);
    expect(faultsOf(reply.error)).toEqual(['invalid_type']);
  });
});
