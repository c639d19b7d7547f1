// Tangled from content/book/v4/services.mdx (4d042a5c)
import type { AnyEffect, Effect, SuccessOf } from "../../core/effect-type.ts"
import { flatMap, map } from "../../fiber/instruction.ts"
import { asClass, makeTag, type Tag, type TagClassShape } from "../../fiber/tag.ts"

/** Anything that names a service: a key of this API, or a tag of Effect 3. */
export type Key<Identifier, Shape> = Tag<Identifier, Shape>

/** The key of a service, and the effect that gets it. */
export interface Service<in out Identifier, in out Shape> extends Tag<Identifier, Shape> {
  /** Gets the service and runs an effect with it. */
  use<A, E, R>(f: (service: Shape) => Effect<A, E, R>): Effect<A, E, R | Identifier>
  /** Gets the service and computes a value from it. */
  useSync<A>(f: (service: Shape) => A): Effect<A, never, Identifier>
}

/** A key to extend, so that the class stands for the service in types. */
export interface ServiceClass<in out Self, in out Id extends string, in out Shape> extends Service<
  Self,
  Shape
> {
  new (_: never): TagClassShape<Id, Shape> & { readonly key: Id; readonly Service: Shape }
  readonly key: Id
}

/** The key of a service that has a default. */
export interface Reference<in out Shape> extends Service<never, Shape> {
  readonly defaultValue: () => Shape
  new (_: never): {}
}

export declare namespace Service {
  /** Any key. */
  type Any = Key<never, any> | Key<any, any>
  /** The type of the service that a key names. */
  type Shape<T> = T extends { readonly Service: infer S } ? S : never
  /** The type that stands for a key in an effect's needs. */
  type Identifier<T> = T extends { readonly Identifier: infer I } ? I : never
}

const makeKey = (key: string, extras?: object): any => {
  const tag = makeTag(key, {})
  return asClass(
    Object.assign(tag, extras, {
      use: (f: () => AnyEffect) => flatMap(tag, f),
      useSync: (f: () => unknown) => map(tag, f),
      toJSON: () => ({ _id: "Service", key })
    })
  )
}

type Maker<Shape> = Effect<Shape, any, any> | ((...args: any) => Effect<Shape, any, any>)
type Made<Make> = SuccessOf<Make extends (...args: any) => infer X ? X : Make>

/** Declares a service: `Service<Shape>("name")`, or `class A extends Service<A, Shape>()("name")`. */
export const Service: {
  <Identifier, Shape = Identifier>(key: string): Service<Identifier, Shape>
  <Self, Shape>(): <const Id extends string, Make extends Maker<Shape> = never>(
    id: Id,
    options?: { readonly make?: Make | undefined }
  ) => ServiceClass<Self, Id, Shape> & ([Make] extends [never] ? unknown : { readonly make: Make })
  <Self>(): <const Id extends string, Make extends Maker<any>>(
    id: Id,
    options: { readonly make: Make }
  ) => ServiceClass<Self, Id, Made<Make>> & { readonly make: Make }
} = (key?: string) => (key === undefined ? makeKey : makeKey(key))

/** Declares a service with a default, which is computed once, when it is first needed. */
export const Reference = <Shape>(
  key: string,
  options: { readonly defaultValue: () => Shape }
): Reference<Shape> => {
  let made: [Shape] | undefined
  return makeKey(key, { defaultValue: () => (made ??= [options.defaultValue()])[0] })
}
