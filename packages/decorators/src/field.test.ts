import { describeClass, t } from '@mapwright/core';
import {
  Constructor,
  Field,
  SingleValue,
  Trim,
  TypeArguments,
  type Decorator,
  type Ref,
} from '@mapwright/decorators';
import { expect, test } from 'vitest';
import { faultsOf, mapper } from './testing/mapping.js';

class Book {
  @Field('non-empty-string', { key: 'book_title', description: 'As on the cover' }) title!: string;
  @Field(t.optional(() => Author)) author?: Ref<Author>;
  @Field(t.list(t.string())) tags: string[] = ['new'];
}

class Author {
  @Field(t.list(Book)) books!: Book[];
}

test('fields map to real instances, through forward references', () => {
  const book = mapper.map(Book, { book_title: 'A', author: { books: [{ book_title: 'B' }] } });

  expect(book.author).toBeInstanceOf(Author);
  expect(book.author?.books[0]).toBeInstanceOf(Book);
  expect(Object.entries(book.author?.books[0] ?? {})).toEqual([
    ['title', 'B'],
    ['tags', ['new']],
  ]);
  expect(describeClass(Book)?.fields[0]?.description).toBe('As on the cover');
});

test('a subclass inherits fields, and leaves its parent as it was', () => {
  class Numbered extends Book {
    @Field('numeric-string') override title = '0';
    @Field('int') volume!: number;
  }

  class Same extends Numbered {}

  expect(faultsOf(Same, { title: 'x', tags: 1 })).toEqual([
    'title invalid_format',
    'tags invalid_type',
    'volume missing_value',
  ]);
  expect(faultsOf(Book, { book_title: 'x' })).toEqual([]);
});

test('accessors and private members work', () => {
  class Temperature {
    #kelvin = 0;

    @Field('float') set celsius(celsius: number) {
      this.#kelvin = celsius + 273;
    }

    @Field('float', { readOnly: true }) get kelvin(): number {
      return this.#kelvin;
    }
  }

  expect(mapper.map(Temperature, { celsius: 1 }).kelvin).toBe(274);
});

test('@TypeArguments binds a parent, and @SingleValue takes a bare value', () => {
  @SingleValue()
  class Sku {
    @Field('non-empty-string') code!: string;
  }

  class Page<Item> {
    @Field(t.list(t.param('T'))) items!: Item[];
  }

  @TypeArguments({ T: Sku })
  class SkuPage extends Page<Sku> {}

  expect(mapper.map(SkuPage, { items: ['a'] }).items[0]).toBeInstanceOf(Sku);
});

test('@Constructor goes on a class or a static method, and takes the decorators of a property', () => {
  @Constructor(['red', 'int<0, 255>'], ['name', 'non-empty-string'])
  class Colour {
    @Trim() readonly name: string;

    constructor(
      readonly red: number,
      name: string,
    ) {
      this.name = name;
    }

    @Constructor(['hex', t.string()]) static fromHex(hex: string): Colour {
      return new this(Number.parseInt(hex, 16), hex);
    }
  }

  class Tint extends Colour {}

  expect(mapper.map(Colour, { red: 1, name: ' a ' })).toStrictEqual(new Colour(1, 'a'));
  expect(mapper.map(Tint, 'ff')).toStrictEqual(new Tint(255, 'ff'));
  expect(faultsOf(Colour, { red: 256, name: 'a' })).toEqual(['no_constructor_match']);
});

test('a type that reflection cannot see is never an unchecked field', () => {
  // The compiler would refuse this, but JavaScript has none.
  const unchecked = Field() as Decorator;

  class Vague {
    @unchecked value!: string[];
  }

  expect(() => mapper.warmup(Vague)).toThrow(
    /^Vague\.value: The compiler .* Name it, as in @Field\(t\.list/,
  );
});

test('a decorator in the wrong place says where it goes', () => {
  const field = Field('int') as Decorator;
  const constructor = Constructor() as Decorator;

  expect(() => {
    class Counter {
      @field static count = 0;
    }

    return Counter;
  }).toThrow('count: @Field goes on a property');

  expect(() => {
    class Maker {
      @constructor make(): number {
        return 1;
      }
    }

    return Maker;
  }).toThrow('make: @Constructor goes on a class or a static method');

  expect(() => {
    class Box {
      @SingleValue() size = 0;
    }

    return Box;
  }).toThrow('size: @SingleValue goes on a class');
});
