import { t } from '@mapwright/core';
import { Field, UniqueCallback } from '@mapwright/decorators';
import { Injectable, Scope } from '@nestjs/common';

@Injectable()
export class Names {
  isFree(name: string): Promise<boolean> {
    return Promise.resolve(name !== 'taken');
  }
}

/** Refuses a name that it has seen, which shows how long one instance lives. */
@Injectable({ scope: Scope.REQUEST })
export class NamesInRequest {
  private readonly names = new Set<string>();

  isFree(name: string): boolean {
    return this.names.size < this.names.add(name).size;
  }
}

export class Claim {
  @Field(t.string()) @UniqueCallback([Names, 'isFree']) name!: string;
}

export class Pair {
  @Field(t.string()) @UniqueCallback([NamesInRequest, 'isFree']) first!: string;
  @Field(t.string()) @UniqueCallback([NamesInRequest, 'isFree']) second!: string;
}
