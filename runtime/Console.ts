// Tangled from content/book/effect/observability/console.mdx (73cf2a5a)
export {
  Console,
  consoleWith,
  debug,
  error,
  info,
  log,
  setConsole,
  table,
  TypeId,
  type UnsafeConsole,
  warn,
  withConsole,
  withGroup
} from "./effect/observe/console.ts"
