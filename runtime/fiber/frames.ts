// Tangled from content/book/fiber/machine.mdx (1243f0c2)
import { Instruction, ON_LEAVE, RESTORE_MASK } from "./instruction.ts"
import type { Machine } from "./machine.ts"

const restoreInterruptible = new Instruction(RESTORE_MASK, true)
const restoreUninterruptible = new Instruction(RESTORE_MASK, false)

/** Changes the mask until the effect that runs next has ended. */
export const setMask = (fiber: Machine, interruptible: boolean): void => {
  if (fiber.interruptible === interruptible) return
  fiber.interruptible = interruptible
  const { stack } = fiber
  // A region that undoes the one around it cancels out, so looping through both takes no stack.
  const undone = interruptible ? restoreInterruptible : restoreUninterruptible
  if (stack.length > 0 && stack[stack.length - 1] === undone) stack.pop()
  else stack.push(interruptible ? restoreUninterruptible : restoreInterruptible)
}

/** Calls `undo` when the effect that runs next has ended, however it ends. It must not throw. */
export const onLeave = (fiber: Machine, undo: () => void): void => {
  fiber.stack.push(new Instruction(ON_LEAVE, undo))
}
