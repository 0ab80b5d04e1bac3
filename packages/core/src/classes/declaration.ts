import type { Converter, DeclaredCheck, KeyConverter, Transformer } from '../plugins/points.js';
import type { Infer } from '../types/infer.js';
import type { Annotations, ClassLike, LiteralValue, TypeLike } from '../types/model.js';

/** What a field says of itself, beside its type. */
export interface FieldOptions {
  /** The name in the data, both ways. */
  readonly key?: string | undefined;
  /** Never shown in a message, and never normalized. */
  readonly secret?: boolean | undefined;
  /** Output only: as input, its key is unknown. */
  readonly readOnly?: boolean | undefined;
  /** Normalized only when one of these groups is named. */
  readonly outputGroups?: readonly string[] | undefined;
  /** The name that people know the field by: `message.label`, and `{label}` in a template. */
  readonly label?: string | undefined;
  /** Replaces the text of its errors: an ICU template for each code, or one for any code. */
  readonly messages?: Annotations['messages'];
  /** For JSON Schema and OpenAPI. */
  readonly description?: string | undefined;
  /** For JSON Schema and OpenAPI. */
  readonly example?: unknown;
  /** For JSON Schema and OpenAPI. */
  readonly deprecated?: boolean | undefined;
}

/** A test of a sibling field: its value is `is`, or that function returns `true` for it. */
export interface Condition {
  readonly field: string;
  readonly is: LiteralValue | ((value: never) => boolean);
}

/** What is attached to a field or a class, each list in the order that it runs. */
export interface Rules {
  readonly converters: readonly Converter[];
  readonly keyConverters: readonly KeyConverter[];
  readonly transformers: readonly Transformer[];
  readonly checks: readonly DeclaredCheck[];
}

/** The rules that change a value, on its way in or out. */
export type ValueRules = Omit<Rules, 'checks'>;

/** A field, for `defineClass`. Without a type, it adds to an inherited field or a parameter. */
export interface FieldDeclaration extends FieldOptions, Partial<Rules> {
  readonly type?: TypeLike | undefined;
  /** It may be absent, and then gets no default. */
  readonly partial?: boolean | undefined;
  /** Absent, `null` and blank text are refused as `blank`. */
  readonly notBlank?: boolean | undefined;
  /** The sibling field that it must equal. If that one is secret, so is this one. */
  readonly sameAs?: string | undefined;
  /** If any of these holds, absent and `null` are refused as `missing_value`. */
  readonly requiredIf?: readonly Condition[] | undefined;
  /** @internal The class that gave the field its type. A class that copies the field keeps this. */
  readonly declaredIn?: ClassLike | undefined;
}

/** `[name, type, options?]`, `['...name', type]` for a rest parameter, or a bare name. */
export type Parameter =
  string | readonly [name: string, type: TypeLike, options?: Omit<FieldDeclaration, 'type'>];

/** The arguments that some parameters map to. That of a bare name fits anything. */
export type ArgumentsOf<Parameters extends readonly Parameter[]> = Parameters extends readonly [
  ...infer Leading extends readonly Parameter[],
  readonly [`...${string}`, infer Like, unknown?],
]
  ? [...ArgumentsOf<Leading>, ...(Infer<Like> extends (infer Item)[] ? Item : Infer<Like>)[]]
  : {
      -readonly [Index in keyof Parameters]: Parameters[Index] extends readonly [
        string,
        infer Like,
        unknown?,
      ]
        ? Infer<Like>
        : never;
    };

/** A way to build a class, for `defineClass`. */
export interface ConstructorDeclaration {
  /** A static method's name. Without one, it is the class's own constructor. */
  readonly method?: string | undefined;
  readonly parameters: readonly Parameter[];
  /** Gives the type of a bare name, where no field of that name has one. */
  readonly typeAt?: ((index: number) => TypeLike) | undefined;
}

/** What `defineClass` takes. */
export interface ClassDeclaration extends Partial<Rules> {
  readonly fields?: Readonly<Record<string, TypeLike | FieldDeclaration>> | undefined;
  readonly constructors?: readonly ConstructorDeclaration[] | undefined;
  /** The class has one field, and is read and written as that field's bare value. */
  readonly singleValue?: boolean | undefined;
  /** Binds the type parameters of the classes that it extends. */
  readonly typeArguments?: Readonly<Record<string, TypeLike>> | undefined;
}
