// Tangled from content/book/data/record.mdx (21bcc374)
/** An object with a value of type `A` under each key `K`, none of which can be assigned. */
export type ReadonlyRecord<in out K extends string | symbol, out A> = { readonly [P in K]: A }

export declare namespace ReadonlyRecord {
  /** Whether `T` names particular strings, unlike `string` or a pattern. */
  type IsFiniteString<T extends string> = {} extends Record<T, unknown> ? false : true
  /** The key type of a record that may lack some of the keys `K`. */
  type NonLiteralKey<K extends string | symbol> = K extends string
    ? IsFiniteString<K> extends true
      ? string
      : K
    : symbol
  /** The key type of what two records share. */
  type IntersectKeys<K1 extends string, K2 extends string> = string extends K1 | K2
    ? NonLiteralKey<K1> & NonLiteralKey<K2>
    : K1 & K2
}
