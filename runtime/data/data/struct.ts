// Tangled from content/book/data/data/index.mdx (5aa8e556)
import * as Equal from "../../core/equal.ts"
import * as Hash from "../../core/hash.ts"

type Fields = Record<string, any>

/** The argument of a constructor: the fields, or nothing if there are none. */
export type Arguments<A> = keyof A extends never ? void : A

export const haveEqualFields = (self: Fields, that: Fields): boolean => {
  const keys = Object.keys(self)
  return (
    keys.length === Object.keys(that).length &&
    keys.every((key) => Object.hasOwn(that, key) && Equal.areEqual(self[key], that[key]))
  )
}

/** `Object.assign`, except that a field named `__proto__` stays a field. */
export const assignFields = <A extends object>(self: A, fields: Fields | void): A => {
  if (fields && Object.hasOwn(fields, "__proto__")) {
    Object.defineProperty(self, "__proto__", {
      writable: true,
      enumerable: true,
      configurable: true
    })
  }
  return Object.assign(self, fields)
}

const StructPrototype: Equal.Equal = {
  [Hash.symbol]() {
    return Hash.cached(this, Hash.structure(this))
  },
  [Equal.symbol](that) {
    return haveEqualFields(this, that)
  }
}

/** A copy of the object that is compared by its fields. */
export const struct = <A extends Record<string, any>>(
  fields: A
): { readonly [P in keyof A]: A[P] } => assignFields(Object.create(StructPrototype), fields)

/** Makes the object itself comparable by its fields, by replacing its prototype. */
export const unsafeStruct = <A extends Record<string, any>>(
  fields: A
): { readonly [P in keyof A]: A[P] } => Object.setPrototypeOf(fields, StructPrototype)

const ArrayPrototype: object = Object.assign(Object.create(Array.prototype), {
  [Hash.symbol](this: Array<unknown>) {
    return Hash.cached(this, Hash.array(this))
  },
  [Equal.symbol](this: Array<unknown>, that: unknown) {
    if (!Array.isArray(that) || this.length !== that.length) return false
    return this.every((item, i) => Equal.areEqual(item, that[i]))
  }
})

/** Makes the array itself comparable by its elements, by replacing its prototype. */
export const unsafeArray = <As extends ReadonlyArray<any>>(items: As): Readonly<As> =>
  Object.setPrototypeOf(items, ArrayPrototype)

/** A copy of the array that is compared by its elements. */
export const array = <As extends ReadonlyArray<any>>(items: As): Readonly<As> =>
  unsafeArray(items.slice() as unknown as As)

/** The arguments, as a tuple that is compared by its elements. */
export const tuple = <As extends ReadonlyArray<any>>(...items: As): Readonly<As> =>
  unsafeArray(items)

/** The fields of `A` other than `Tag`, as a constructor takes them. */
export type Without<A, Tag> = Arguments<{
  readonly [P in keyof A as P extends Tag ? never : P]: A[P]
}>

/** The types of the constructors that `case` and `tagged` make. */
export declare namespace Case {
  /** Makes an `A` from its fields, leaving out `Tag`. */
  interface Constructor<A, Tag extends keyof A = never> {
    (fields: Without<A, Tag>): A
  }
}

/** A constructor of `A`s that are compared by their fields. */
export const makeCase = <A>(): Case.Constructor<A> => struct as Case.Constructor<any>

/** A constructor of `A`s that fills in their `_tag`. */
export const tagged =
  <A extends { readonly _tag: string }>(tag: A["_tag"]): Case.Constructor<A, "_tag"> =>
  (fields) => {
    const value = assignFields(Object.create(StructPrototype), fields)
    value._tag = tag
    return value
  }

/** The base of classes whose instances are compared by their fields. It does not declare them. */
export const Structural = Object.assign(
  function Structural(this: object, fields?: Fields) {
    assignFields(this, fields)
  },
  { prototype: StructPrototype }
) as unknown as new <A>(fields: Arguments<{ readonly [P in keyof A]: A[P] }>) => {}

/** The base of classes that have the fields `A` and are compared by them. */
export const Class = Structural as new <A extends Record<string, any> = {}>(
  fields: Arguments<{ readonly [P in keyof A]: A[P] }>
) => Readonly<A>

/** Like `Class`, with a `_tag`. */
export const TaggedClass = <Tag extends string>(
  tag: Tag
): new <A extends Record<string, any> = {}>(
  fields: Without<A, "_tag">
) => Readonly<A> & { readonly _tag: Tag } =>
  class Base extends Class {
    readonly _tag = tag
  } as any
