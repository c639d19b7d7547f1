// Tangled from content/book/fiber/run-loop.mdx (b6280c9d)
import type { AnyEffect } from "../core/effect-type.ts"
import { RuntimeException } from "../core/errors.ts"
import { describe } from "./render.ts"
import * as Cause from "./cause.ts"
import { die, type Exit, failCause, Failed, succeed, Succeeded } from "./exit.ts"
import { setMask } from "./frames.ts"
import * as Op from "./instruction.ts"
import { flatMap, Instruction } from "./instruction.ts"
import { abandon, Machine, mustStop, parked } from "./machine.ts"

export abstract class Interpreter<A, E> extends Machine<A, E> {
  /** An effect that must run before the fiber may end with `exit`, if there is one. */
  protected abstract beforeEnd(exit: Exit<A, E>): AnyEffect | undefined

  // The cases are literal numbers so that the engine compiles each switch to a jump table.
  protected $loop(effect: AnyEffect): Exit<A, E> | undefined {
    const stack = this.stack
    let current: any = effect
    down: for (;;) {
      let value: unknown
      if (current instanceof Instruction) {
        if (--this.fuel < 0) {
          if (mustStop(this)) {
            current = abandon(this)
            continue
          }
          if (current !== parked) this.wake(current)
          return undefined
        }
        const { op, first, second } = current
        // A finished effect needs no frame to wait for it.
        if (op === Op.FLAT_MAP && first instanceof Succeeded) {
          current = second(first.value)
          continue
        }
        if (op <= Op.ON_EXIT) {
          stack.push(current)
          current = first
          continue
        }
        switch (op) {
          case 5 satisfies typeof Op.SYNC:
            value = first()
            break
          case 6 satisfies typeof Op.SUSPEND:
            current = first()
            continue
          case 7 satisfies typeof Op.WITH_FIBER:
            current = first(this, second)
            continue
          case 8 satisfies typeof Op.GENERATE: {
            const iterator = first(second)
            stack.push(
              new Instruction(Op.GENERATOR, iterator, Op.sharedGenerator.isPrototypeOf(iterator))
            )
            break
          }
          default:
            return undefined
        }
      } else if (current instanceof Succeeded) {
        value = current.value
      } else if (current instanceof Failed) {
        current = this.$unwind(current)
        if (stack.length > 0 || !(current instanceof Failed)) continue
        const exit = current as Exit<A, E>
        if ((current = this.beforeEnd(exit)) === undefined) return exit
        continue
      } else {
        current = typeof current?.$effect === "function" ? current.$effect(this) : invalid(current)
        continue
      }

      while (stack.length > 0) {
        const frame = stack.pop()!
        const { first, second } = frame
        switch (frame.op) {
          case 0 satisfies typeof Op.FLAT_MAP:
            current = second(value)
            continue down
          case 1 satisfies typeof Op.MAP:
            value = second(value)
            break
          case 3 satisfies typeof Op.MATCH:
            current = second.onSuccess(value)
            continue down
          case 4 satisfies typeof Op.ON_EXIT:
            current = this.$finalize(second, succeed(value))
            continue down
          case 10 satisfies typeof Op.GENERATOR: {
            const step = second ? Op.sharedGenerator.next.call(first, value) : first.next(value)
            if (step.done) {
              value = step.value
              break
            }
            stack.push(frame)
            // Only an instruction can be paused, so an empty tank turns any value into one.
            current = --this.fuel < 0 ? flatMap(step.value, succeed) : step.value
            continue down
          }
          case 11 satisfies typeof Op.FINALIZING:
            current = first
            continue down
          case 12 satisfies typeof Op.RESTORE_MASK:
            this.interruptible = first
            if (!mustStop(this)) break
            current = failCause(this.interruption!)
            continue down
          case 13 satisfies typeof Op.ON_LEAVE:
            first()
        }
      }
      const exit = succeed(value as A)
      if ((current = this.beforeEnd(exit)) === undefined) return exit
    }
  }

  /** Pops frames until one takes over from `failure`. Returns a failure if none does. */
  private $unwind(failure: Failed<unknown>): AnyEffect {
    const stack = this.stack
    while (stack.length > 0) {
      const { op, first, second } = stack.pop()!
      const { cause } = failure
      if (op === Op.CATCH || op === Op.MATCH) {
        if (!mustStop(this)) return op === Op.MATCH ? second.onFailure(cause) : second(cause)
        // The handler is skipped, and the types above it say that its errors cannot occur.
        failure = interrupted(this, Cause.withoutFails(cause))
      } else if (op === Op.ON_EXIT) {
        return this.$finalize(second, failure)
      } else if (op === Op.FINALIZING) {
        if (first instanceof Failed) failure = new Failed(Cause.sequential(first.cause, cause))
      } else if (op === Op.RESTORE_MASK) {
        this.interruptible = first
        if (mustStop(this)) failure = interrupted(this, cause)
      } else if (op === Op.ON_LEAVE) {
        first()
      }
    }
    return failure
  }

  /** The frame is pushed before the finalizer is called, so even its throw adds to `exit`. */
  private $finalize(finalizer: (exit: unknown) => AnyEffect, exit: Exit<any, any>): AnyEffect {
    setMask(this, false)
    this.stack.push(new Instruction(Op.FINALIZING, exit))
    return finalizer(exit)
  }
}

/** Fails with `cause` and the fiber's interruption, which it may hold already. */
const interrupted = ({ interruption }: Machine, cause: Cause.Cause<unknown>): Failed<unknown> => {
  if (cause.reasons.includes(interruption as Cause.Interrupt)) return new Failed(cause)
  return new Failed(cause._tag === "Empty" ? interruption! : Cause.sequential(cause, interruption!))
}

const invalid = (value: unknown): AnyEffect =>
  die(new RuntimeException(`Not a valid effect: ${describe(value).message}`))
