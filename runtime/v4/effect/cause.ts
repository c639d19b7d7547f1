// Tangled from content/book/v4/cause.mdx (cea5bdff)
import { dual } from "../../core/function.ts"
import * as Tree from "../../fiber/cause.ts"
import { type Exit, failCause } from "../../fiber/exit.ts"
import { describeReasons, render } from "../../fiber/render.ts"
import { equals } from "../data/equal.ts"
import { hasInterruptsOnly, isInterruptReason } from "./cause-queries.ts"
import { idOf } from "./fiber.ts"

/** The cause of being interrupted by the fiber with this number. */
export const interrupt = (fiberId?: number | undefined): Tree.Cause<never> =>
  Tree.interrupt(idOf(fiberId))

/** The exit of being interrupted by the fiber with this number. */
export const interruptedExit = (fiberId?: number | undefined): Exit<never> =>
  failCause(interrupt(fiberId))

/** The reasons of `self`, and then those of `that` which `self` lacks. */
export const combine: {
  <E2>(that: Tree.Cause<E2>): <E>(self: Tree.Cause<E>) => Tree.Cause<E | E2>
  <E, E2>(self: Tree.Cause<E>, that: Tree.Cause<E2>): Tree.Cause<E | E2>
} = dual(2, (self: Tree.Cause<unknown>, that: Tree.Cause<unknown>) => {
  const known = self.reasons
  if (known.length === 0) return that
  const added = that.reasons.filter((reason) => !known.some((each) => equals(each, reason)))
  return added.reduce((all, reason) => Tree.sequential(all, reason), self)
})

/** The cause as text: each error with its stack and its own causes, or who interrupted. */
export const pretty = <E>(cause: Tree.Cause<E>): string => {
  const reasons = Tree.reasonsOf(cause)
  if (!hasInterruptsOnly(cause))
    return describeReasons(reasons)
      .map((error) => render(error, []))
      .join("\n")
  return [
    "InterruptError: All fibers interrupted without error {",
    "  [cause]: InterruptCause: The fiber was interrupted by:",
    ...reasons
      .filter(isInterruptReason)
      .map(
        ({ fiberId }) =>
          `      at fiber (${fiberId._tag === "None" ? "unknown" : `#${fiberId.id}`})`
      ),
    "}"
  ].join("\n")
}
