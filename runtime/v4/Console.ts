// Tangled from content/book/v4/logging.mdx (c09f8070)
export { Console, debug, error, info, log, warn } from "./services/console.ts"
