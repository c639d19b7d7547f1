// Tangled from content/book/fiber/context.mdx (34a83289)
import * as Equal from "../core/equal.ts"
import * as Hash from "../core/hash.ts"
import { type Inspectable, InspectableBase, toJSON } from "../core/inspect.ts"
import type { Pipeable } from "../core/pipe-types.ts"
import type { Contravariant } from "../core/types.ts"

/** An immutable table that holds at least the services `Services`. */
export interface Context<in Services> extends Equal.Equal, Pipeable, Inspectable {
  readonly "~context": Contravariant<Services>
  /** The services by their tags' keys. It must not be changed. */
  readonly unsafeMap: Map<string, any>
}

class ServiceTable extends InspectableBase implements Context<any> {
  declare readonly "~context": Contravariant<any>
  declare readonly unsafeMap: Map<string, any>

  constructor(services: Map<string, unknown>) {
    super()
    this.unsafeMap = services
  }

  [Equal.symbol](that: unknown): boolean {
    return (
      that instanceof ServiceTable &&
      that.unsafeMap.size === this.unsafeMap.size &&
      [...this.unsafeMap].every(
        ([key, service]) =>
          that.unsafeMap.has(key) && Equal.areEqual(service, that.unsafeMap.get(key))
      )
    )
  }

  [Hash.symbol](): number {
    return Hash.number(this.unsafeMap.size)
  }

  toJSON(): unknown {
    return { _id: "Context", services: [...this.unsafeMap].map(toJSON) }
  }
}

/** Takes ownership of `services`. */
export const fromMap = <Services>(services: Map<string, unknown>): Context<Services> =>
  new ServiceTable(services)

/** Whether `value` is a Context. */
export const isContext = (value: unknown): value is Context<never> => value instanceof ServiceTable

export const emptyContext: Context<never> = fromMap(new Map())

export const withService = <Services>(
  self: Context<never>,
  key: string,
  service: unknown
): Context<Services> => {
  // Copying by hand is faster than `new Map(map)`, which goes through an iterator.
  const services = new Map<string, unknown>()
  if (self !== emptyContext) self.unsafeMap.forEach((each, eachKey) => services.set(eachKey, each))
  return fromMap(services.set(key, service))
}
