// Tangled from content/book/schema/collections.mdx (ab4a6a11)
import type { Declared } from "./ast/built-in.ts"
import { repack } from "./connect.ts"
import { make } from "./make.ts"
import { builtIn, container } from "./native.ts"
import type { Schema, SchemaClass } from "./schema-type.ts"
import { typeSchema } from "./sides.ts"
import { Array as arrayOf, Tuple } from "./tuple.ts"

export interface Collection {
  readonly name: string
  readonly kind: Declared["kind"]
  /** What Effect calls the type in its `typeConstructor` annotation. */
  readonly tag: string
  readonly accepts: (input: unknown) => boolean
  readonly from: (elements: Array<any>) => unknown
}

export interface Entry<K, V> {
  readonly key: K
  readonly value: V
}

export type TypeOf<S> = SchemaClass<Schema.Type<S>>

const elementsOf = (parameters: ReadonlyArray<Schema.Any>): Schema.Any =>
  arrayOf(parameters.length === 1 ? parameters[0] : Tuple(...parameters))

export const fromSelf = (
  { name, kind, tag, accepts, from }: Collection,
  parameters: ReadonlyArray<Schema.Any>
): any =>
  container(
    parameters,
    [
      {
        accepts,
        shape: (...nodes) => elementsOf(nodes.map((node) => make<any>(node))).ast,
        open: Array.from,
        close: from
      }
    ],
    { ...builtIn(kind, tag), description: `${name}<${parameters.join(", ")}>` }
  )

export const fromArray = (
  collection: Collection,
  parameters: ReadonlyArray<Schema.Any>,
  encoded: Schema.Any = elementsOf(parameters)
): any =>
  repack(encoded, fromSelf(collection, parameters.map(typeSchema)), collection.from, Array.from)
