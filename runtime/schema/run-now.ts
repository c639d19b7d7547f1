// Tangled from content/book/schema/effects.mdx (0e94a024)
import type { Effect } from "../core/effect-type.ts"
import { Forbidden } from "./issue.ts"
import { type Mode, reject } from "./outcome.ts"

export const runtime: { perform?: Mode["perform"]; run?: <A>(effect: Effect<A>) => A } = {}

const ABSENT = "returned an Effect, but this bundle has no fiber runtime: use Schema.decodeUnknown"

export const performNow: Mode["perform"] = (effect, ast, input) =>
  runtime.perform ? runtime.perform(effect, ast, input) : reject(new Forbidden(ast, input, ABSENT))

/** The value of a message's effect, or `undefined` if there is nothing to run it with. */
export const valueNow = (effect: any): any =>
  effect._tag === "Success" ? effect.value : (effect.right ?? runtime.run?.(effect))
