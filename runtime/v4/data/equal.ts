// Tangled from content/book/v4/equality.mdx (2b242c7c)
import * as Equal from "../../core/equal.ts"
import { comparedByReference, type Contents, contentsOf } from "./contents.ts"
import { hash } from "./hash.ts"

/** The pairs met so far, and those met by the comparisons that this one is a trial for. */
interface Met {
  readonly pairs: Map<object, Set<object>>
  readonly outer: Met | undefined
}

const wasMet = (met: Met | undefined, a: object, b: object): boolean => {
  for (; met; met = met.outer) if (met.pairs.get(a)?.has(b)) return true
  return false
}

/** A record's parts in the order of `names`, or nothing if it lacks one of them. */
const inOrderOf = (
  names: ReadonlyArray<PropertyKey>,
  record: Contents
): ArrayLike<unknown> | undefined => {
  if (names.every((name, i) => name === record.names![i])) return record.parts
  const fields = new Map(record.names!.map((name, i) => [name, record.parts[i]]))
  return names.every((name) => fields.has(name)) ? names.map((name) => fields.get(name)) : undefined
}

const compare = (self: unknown, that: unknown, outer: Met | undefined): boolean => {
  let met = outer
  const pending = [self, that]
  while (pending.length > 0) {
    const b = pending.pop()
    const a = pending.pop()
    if (a === b || Object.is(a, b)) continue
    if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) {
      if (Equal.areEqual(a, b)) continue
      return false
    }
    if (wasMet(met, a, b)) continue
    const ours = contentsOf(a)
    const theirs = contentsOf(b)
    if (!ours || !theirs) {
      if (ours || theirs || comparedByReference.has(a) || comparedByReference.has(b)) return false
      if (Equal.areEqual(a, b)) continue
      return false
    }
    const { parts, names } = ours
    if (ours.kind !== theirs.kind || parts.length !== theirs.parts.length) return false

    const others = names ? inOrderOf(names, theirs) : theirs.parts
    if (others === undefined) return false
    const before = pending.length
    for (let i = 0; i < parts.length && !ours.unordered; i++) {
      if (parts[i] !== others[i]) pending.push(parts[i], others[i])
    }
    // A pair with nothing left to check cannot lead back to itself.
    if (pending.length === before && !ours.unordered) continue
    if (met === outer) met = { pairs: new Map(), outer }
    met!.pairs.set(a, (met!.pairs.get(a) ?? new Set<object>()).add(b))
    if (ours.unordered && !pairUp(parts, theirs.parts, met)) return false
  }
  return true
}

const pairUp = (
  ours: ArrayLike<unknown>,
  theirs: ArrayLike<unknown>,
  met: Met | undefined
): boolean => {
  const groups = new Map<number, Array<unknown>>()
  for (const member of Array.from(theirs)) {
    const code = hash(member)
    if (!groups.get(code)?.push(member)) groups.set(code, [member])
  }
  return Array.from(ours).every((member) => {
    const group = groups.get(hash(member)) ?? []
    const at = group.findIndex((candidate) => compare(member, candidate, met))
    return at >= 0 && group.splice(at, 1).length === 1
  })
}

/** Whether two values hold the same things. A value with an `Equal` method decides for itself. */
export function equals<B>(that: B): <A>(self: A) => boolean
export function equals<A, B>(self: A, that: B): boolean
export function equals(a: unknown, b?: unknown): boolean | ((self: unknown) => boolean) {
  return arguments.length > 1 ? compare(a, b, undefined) : (self) => compare(self, a, undefined)
}

/** Makes `self` equal only to itself, from now on, and returns it. */
export const byReferenceUnsafe = <T extends object>(self: T): T => {
  comparedByReference.add(self)
  return self
}

/** A proxy for `self` that is equal only to itself. */
export const byReference = <T extends object>(self: T): T => byReferenceUnsafe(new Proxy(self, {}))
