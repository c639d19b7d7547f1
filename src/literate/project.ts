import { relative, resolve, sep } from "node:path"

/** The checkout. npm scripts, vitest and Astro all run from it, and bundling moves `import.meta`. */
export const projectRoot: string = process.cwd()

export const inProject = (...parts: Array<string>): string => resolve(projectRoot, ...parts)

/** A relative path with forward slashes on every platform. */
export const relativePosix = (from: string, to: string): string =>
  relative(from, to).split(sep).join("/")

/** A path as a person wants to see it: short inside the checkout, absolute outside. */
export const displayPath = (path: string): string => {
  const short = relativePosix(projectRoot, path)
  return short.startsWith("../") ? path : short
}
