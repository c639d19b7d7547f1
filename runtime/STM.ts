// Tangled from content/book/stm/transactions.mdx (f34ea34e)
export * from "./stm/collections.ts"
export * from "./stm/conditions.ts"
export * from "./stm/errors.ts"
export {
  check,
  commit,
  die,
  fail,
  fiberId,
  flatMap,
  gen,
  interrupt,
  interruptAs,
  isSTM,
  map,
  matchSTM,
  orElse,
  orTry,
  retry,
  succeed,
  suspend,
  sync,
  unit as void
} from "./stm/primitives.ts"
export * from "./stm/fallbacks.ts"
export * from "./stm/loops.ts"
export * from "./stm/sequencing.ts"
export * from "./stm/services.ts"
export type { STM } from "./stm/step.ts"
