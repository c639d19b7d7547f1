// Tangled from content/book/concurrency/latch.mdx (218d676c)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import type { FiberRuntime } from "../fiber/fiber.ts"

/** Something that can stand in one line at a time. */
export class Link {
  declare line: Line<any> | undefined
  declare ahead: this | undefined
  declare behind: this | undefined

  constructor() {
    this.line = this.ahead = this.behind = undefined
  }

  /** Steps out of its line, and says whether it was in one. */
  leave(): boolean {
    const { line, ahead, behind } = this
    if (line === undefined) return false
    if (ahead === undefined) line.first = behind
    else ahead.behind = behind
    if (behind === undefined) line.last = ahead
    else behind.ahead = ahead
    line.size--
    this.line = this.ahead = this.behind = undefined
    return true
  }
}

export class Line<Member extends Link> {
  first: Member | undefined = undefined
  last: Member | undefined = undefined
  size = 0

  push(member: Member): Member {
    member.line = this
    member.ahead = this.last
    if (this.last === undefined) this.first = member
    else this.last.behind = member
    this.size++
    return (this.last = member)
  }
}

export class Waiter<Wish = unknown> extends Link {
  declare readonly fiber: FiberRuntime
  declare wish: Wish

  constructor(fiber: FiberRuntime, wish: Wish) {
    super()
    this.fiber = fiber
    this.wish = wish
  }

  wake(effect: AnyEffect): void {
    this.leave()
    this.fiber.wake(effect)
  }
}

/** Return this from `withFiber` to wait in `line` for something that need not be given back. */
export const waitIn = <A, E, Wish>(
  line: Line<Waiter<Wish>>,
  fiber: FiberRuntime,
  wish: Wish
): Effect<A, E> => {
  const waiter = line.push(new Waiter(fiber, wish))
  return fiber.park(() => void waiter.leave())
}

export const wakeAll = (line: Line<Waiter>, effect: AnyEffect): void => {
  while (line.first !== undefined) line.first.wake(effect)
}
