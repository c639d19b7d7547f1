// Tangled from content/book/fiber/printing.mdx (5402f7c3)
/** A place in the user's code. */
export interface Site {
  readonly stack?: string | undefined
}

/** The place that called the function that calls this. */
export const callSite = (): Site => {
  const limit: unknown = Reflect.get(Error, "stackTraceLimit")
  Reflect.set(Error, "stackTraceLimit", 3)
  const site = new Error()
  Reflect.set(Error, "stackTraceLimit", limit)
  return site
}

/** The site as a stack trace would show it, or nothing if the engine does not tell. */
export const frameAt = (site: Site | undefined): string =>
  /at (.*)/.exec(site?.stack?.split("\n")[3] ?? "")?.[1] ?? ""
