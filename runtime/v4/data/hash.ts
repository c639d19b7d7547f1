// Tangled from content/book/v4/equality.mdx (77ac7597)
import * as Hash from "../../core/hash.ts"
import { contentsOf } from "./contents.ts"

const DEEPEST = 8
const REMEMBER_FROM = 2

const hashAt = (self: unknown, depth: number, seen: Array<Map<object, number>>): number => {
  if (typeof self !== "object" || self === null) return Hash.hash(self)
  if (depth === DEEPEST) return 0
  const known = seen[depth]?.get(self)
  if (known !== undefined) return known
  const contents = contentsOf(self)
  if (contents === undefined) return Hash.isHash(self) ? self[Hash.symbol]() : Hash.random(self)

  const { parts, names, unordered } = contents
  let sum = parts.length
  for (let i = 0; i < parts.length; i++) {
    // Adding forgets the order, so a part's name or position is scrambled into it first.
    const place = names ? Hash.hash(names[i]) : unordered ? 0 : i
    const part = Math.imul(
      Math.imul(place, 0x9e3779b1) + hashAt(parts[i], depth + 1, seen),
      0xcc9e2d51
    )
    sum = (sum + Math.imul(part ^ (part >>> 15), 0x85ebca6b)) | 0
  }
  if (depth >= REMEMBER_FROM) (seen[depth] ??= new Map()).set(self, sum)
  return sum
}

/** A hash of what `self` holds, the same for any two values that `Equal.equals` finds equal. */
export const hash = <A>(self: A): number => Hash.optimize(hashAt(self, 0, []))
