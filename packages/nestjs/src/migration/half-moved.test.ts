import { defineClass, DefinitionError, t, type ClassLike } from '@mapwright/core';
import { Field, PartialType } from '@mapwright/decorators';
import { Responds } from '@mapwright/nestjs';
import { Body, Controller, Get, Post, ValidationPipe, type Type } from '@nestjs/common';
import * as swagger from '@nestjs/swagger';
import * as transformer from 'class-transformer';
import * as validator from 'class-validator';
import { describe, expect, it } from 'vitest';
import { serve, type Setup } from '../testing/app.js';

const { Exclude, Expose, Transform } = transformer;
const { IsEmail, IsInt, IsOptional, IsString, Min, MinLength, ValidateNested } = validator;

const movingOver: Setup = {
  options: { passUnknownClasses: true },
  prepare: (app) => app.useGlobalPipes(new ValidationPipe({ whitelist: true, transform: true })),
};

function taking(type: ClassLike): Type {
  @Controller()
  class Routes {
    @Post() create(@Body() body: unknown) {
      return body;
    }
  }

  Reflect.defineMetadata('design:paramtypes', [type], Routes.prototype, 'create');

  return Routes;
}

class Moved {
  @Field(t.int()) page!: number;
}

class Old {
  @IsInt() page!: number;
}

class Empty {}

class Leaking {
  @Field() @Exclude({ toPlainOnly: true }) password: string = 'hunter2';
}

class Writable {
  @Field() @Exclude({ toClassOnly: true }) role!: string;
}

class Unchecked {
  @Field() @MinLength(12) password!: string;
}

class Looser {
  @Field(t.int({ min: 0 })) @Min(1) count!: number;
}

class WithOptions {
  @Field(t.email()) @IsEmail({ host_whitelist: ['example.com'] }) email!: string;
}

class Required {
  @Field(t.string()) @IsOptional() bio?: string;
}

class Untransformed {
  @Field() @Transform(() => '') name!: string;
}

class Renamed {
  @Field() @Expose({ name: 'full_name' }) name!: string;
}

class Grouped {
  @Field() @Expose({ groups: ['admin'] }) salary!: number;
}

class Unexposed extends Moved {
  @Expose() total!: number;
}

class OldChild extends Moved {
  @IsString() text!: string;
}

class MovedChild extends Old {
  @Field() text!: string;
}

class MovedHolder {
  @Field(t.list(Unchecked)) items!: Unchecked[];
}

class OldHolder {
  @ValidateNested({ each: true }) @transformer.Type(() => Moved) items!: Moved[];
}

class Outer {
  @ValidateNested() holder!: OldHolder;
}

class Patch extends swagger.PartialType(Moved) {}

class Extended extends swagger.PartialType(swagger.OmitType(Moved, [])) {
  @Field() text!: string;
}

describe('a class that is half moved', () => {
  it.each<[ClassLike, RegExp]>([
    [Leaking, /Leaking\.password .* @Exclude\(\) would be skipped.* \{ secret: true \}/],
    [Writable, /Writable\.role .* @Exclude\(\) would be skipped.* \{ readOnly: true \}/],
    [Unchecked, /Unchecked\.password .* minLength rule would be skipped.* the field's type/],
    [Looser, /Looser\.count .* min rule/],
    [WithOptions, /WithOptions\.email .* isEmail rule/],
    [Required, /Required\.bio .* isOptional rule/],
    [Untransformed, /Untransformed\.name .* @Transform\(\) .* @Convert/],
    [Renamed, /Renamed\.name .* \{ key \}/],
    [Grouped, /Grouped\.salary .* \{ outputGroups \}/],
    [Unexposed, /Unexposed\.total .* would be dropped/],
    [OldChild, /OldChild\.text .* would be dropped.* Declare it with @Field/],
    [MovedChild, /MovedChild\.page .* would be dropped/],
    [MovedHolder, /Unchecked\.password/],
    [OldHolder, /OldHolder\.items holds Moved.* Moved\.page\. Move OldHolder too/],
    [Outer, /OldHolder\.items holds Moved/],
    [Extended, /Extended has fields, and is derived by Nest's .* @mapwright\/decorators/],
  ])('stops the app from starting: %o', async (type, message) => {
    const error = await serve(taking(type), movingOver).catch((thrown: unknown) => thrown);

    expect(error).toBeInstanceOf(DefinitionError);
    expect(String(error)).toContain('Routes.create: ');
    expect(String(error)).toMatch(message);
  });

  it("refuses Nest's PartialType of a class that has moved, and of no other", async () => {
    await serve(taking(OldPatch), movingOver);

    await expect(serve(taking(Patch), movingOver)).rejects.toThrow(
      /Patch is derived from Moved .* @mapwright\/decorators/,
    );
  });

  it('stops it from a response type too', async () => {
    @Controller()
    class Routes {
      @Get() @Responds(t.list(Leaking)) list() {
        return [];
      }
    }

    await expect(serve(Routes, movingOver)).rejects.toThrow('Routes.list: Leaking.password');
  });

  it('is a 500, not a leak, in a result that no route declares', async () => {
    @Controller()
    class Routes {
      @Get() list() {
        return { users: [new Leaking()] };
      }
    }

    const call = await serve(Routes, movingOver);

    expect([(await call('GET /')).status, (await call('GET /')).status]).toEqual([500, 500]);
  });
});

class Twice {
  @Field(t.int({ min: 1 })) @IsInt() @Min(1) page!: number;
  @Field(t.optional(t.list(t.string()))) @IsOptional() @IsString({ each: true }) tags?: string[];
}

class Hidden extends Moved {
  @Field(t.optional(t.string()), { secret: true }) @Exclude({ toPlainOnly: true }) pin?: string;
  @Exclude() hash?: string;
}

class HoldsTwice extends Old {
  @ValidateNested() @transformer.Type(() => Twice) inner?: Twice;
  @ValidateNested() @transformer.Type(() => HoldsTwice) next?: unknown;
}

class OldPatch extends swagger.PartialType(Old) {}

class EmptyPatch extends swagger.PartialType(Empty) {}

class MovedPatch extends PartialType(Moved) {}

it.each<[ClassLike, object]>([
  [Twice, { page: 1 }],
  [Hidden, { page: 1 }],
  [HoldsTwice, { page: 1 }],
  [OldPatch, { page: 1 }],
  [EmptyPatch, {}],
  [MovedPatch, { page: 1 }],
])('starts where nothing is lost: %o', async (type, expected) => {
  const call = await serve(taking(type), movingOver);

  expect((await call('POST /', { page: 1 })).json).toEqual(expected);
});

describe('an old rule that the definition already states', () => {
  it("passes where a constructor's parameter hides the field", async () => {
    class Account {
      @Exclude({ toPlainOnly: true }) password!: string;
      @Expose({ groups: ['admin'] }) email!: string;
    }

    defineClass(Account, {
      fields: { password: 'string', email: 'string' },
      constructors: [
        {
          parameters: [
            ['password', 'string', { secret: true }],
            ['email', 'string', { outputGroups: ['admin'] }],
          ],
        },
      ],
    });

    await expect(serve(taking(Account), movingOver)).resolves.toBeDefined();
  });

  it('passes under a refinement, and in each member of a union', async () => {
    class Refined {
      @Field(t.refine(t.string({ min: 2 }), () => true)) @MinLength(2) name!: string;
      @Field(t.union(t.email(), t.uuid())) @IsString() id!: string;
    }

    await expect(serve(taking(Refined), movingOver)).resolves.toBeDefined();
  });

  it('is refused where one member of a union lacks it, with the first error as the cause', async () => {
    class Either {
      @Field(t.union(t.string(), t.int())) @IsString() id!: string | number;
    }

    await expect(serve(taking(Either), movingOver)).rejects.toMatchObject({
      message: expect.stringMatching(/^Routes\.create: Either\.id /) as unknown,
      cause: expect.any(DefinitionError) as unknown,
    });
  });
});
