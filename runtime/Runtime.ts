// Tangled from content/book/fiber/runtime.mdx (26a75b1d)
export { type FiberFailure, FiberFailureCauseId } from "./fiber/fiber-failure.ts"
export type { AsyncFiberException, RunForkOptions } from "./fiber/run.ts"
export {
  type Cancel,
  defaultRuntime,
  isFiberFailure,
  makeFiberFailure,
  provideService,
  runCallback,
  type RunCallbackOptions,
  runFork,
  runPromise,
  runPromiseExit,
  runSync,
  runSyncExit,
  type Runtime
} from "./fiber/runtime.ts"
