// Tangled from content/book/core/pipe.mdx (9e2ad12a)
import type { Flow, Pipe, Pipeable } from "./pipe-types.ts"

/** Applies each function in `steps` to the result of the one before, starting from `self`. */
export const pipeArguments = <A>(self: A, steps: IArguments): unknown => {
  if (steps.length === 1) return steps[0](self)
  if (steps.length === 2) return steps[1](steps[0](self))
  let value: unknown = self
  for (let i = 0; i < steps.length; i++) value = steps[i](value)
  return value
}

/** The root of the library's classes. Its `pipe` is typed for every length of pipeline. */
export const PipeableBase = class {
  pipe(): unknown {
    return pipeArguments(this, arguments)
  }
} as new () => Pipeable

/** Passes the first argument through the functions that follow it, from left to right. */
export const pipe: Pipe = function (value: unknown) {
  for (let i = 1; i < arguments.length; i++) value = arguments[i](value)
  return value
}

/** Joins functions from left to right. Only the first may take several arguments. */
export const flow: Flow = (first: Function, ...rest: Array<Function>) =>
  function (this: unknown) {
    let value = first.apply(this, arguments)
    for (const step of rest) value = step(value)
    return value
  }
