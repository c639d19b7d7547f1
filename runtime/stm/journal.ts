// Tangled from content/book/stm/journal.mdx (a81c812c)
import { Line, Waiter } from "../concurrency/line.ts"
import type { Effect } from "../core/effect-type.ts"
import { PipeableBase } from "../core/pipe.ts"
import type { Context } from "../fiber/context.ts"
import type { FiberRuntime } from "../fiber/fiber.ts"

export class Variable<A> extends PipeableBase {
  declare value: A
  declare lastReader: number
  /** Each holds the function that wakes its transaction. */
  declare sleepers: Line<Waiter<() => void>> | undefined

  constructor(value: A) {
    super()
    this.value = value
    this.lastReader = 0
    this.sleepers = undefined
  }
}

let journalsMade = 0

export class Journal {
  readonly fiber: FiberRuntime
  context: Context<any>
  private readonly id = ++journalsMade
  private readonly reads: Array<Variable<unknown>> = []
  /** A variable and the value that it had, for each write. */
  private readonly undo: Array<any> = []
  private chores: Array<() => void> | undefined = undefined

  constructor(fiber: FiberRuntime) {
    this.fiber = fiber
    this.context = fiber.context
  }

  read<A>(variable: Variable<A>): A {
    if (variable.lastReader !== this.id) {
      variable.lastReader = this.id
      this.reads.push(variable)
    }
    return variable.value
  }

  write<A>(variable: Variable<A>, value: A): void {
    this.undo.push(variable, variable.value)
    variable.value = value
  }

  /** The present point, for `rollBack`. */
  get mark(): number {
    return this.undo.length
  }

  rollBack(mark: number): void {
    const { undo } = this
    while (undo.length > mark) {
      const value = undo.pop()
      undo.pop().value = value
    }
  }

  /** Calls `chore` when the attempt is over, whether or not it committed. */
  afterwards(chore: () => void): void {
    ;(this.chores ??= []).push(chore)
  }

  /** Ends the attempt, and wakes whoever sleeps on a write that was not undone. */
  close(): void {
    const { undo, chores } = this
    for (let i = 0; i < undo.length; i += 2) {
      const { sleepers } = undo[i] as Variable<unknown>
      while (sleepers?.first !== undefined) sleepers.first.wish()
    }
    if (chores !== undefined) for (const chore of chores) chore()
  }

  /** Parks the fiber until a variable that was read is written, and then runs `again`. */
  sleep<A, E>(again: Effect<A, E, any>): Effect<A, E> {
    const { fiber } = this
    const leave = (): void => places.forEach((place) => place.leave())
    const wake = (): void => {
      leave()
      fiber.wake(again)
    }
    const places = this.reads.map((variable) =>
      (variable.sleepers ??= new Line()).push(new Waiter(fiber, wake))
    )
    return fiber.park(leave)
  }
}
