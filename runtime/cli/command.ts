// Tangled from content/book/cli/index.mdx (11e13e79)
/** What a subcommand's module exports. */
export interface Command {
  /** Printed for `--help`. */
  readonly help: string
  /** Takes the arguments after the subcommand's name, and gives the exit code. */
  readonly run: (args: Array<string>) => number | Promise<number>
}

/** Something that the user can put right. Exits with 1. */
export class Failure extends Error {}

/** A mistake in the command line. Exits with 2, as do the errors of Node's `parseArgs`. */
export class UsageError extends Failure {}

export const codeOf = (error: unknown): string =>
  error instanceof Error && "code" in error ? String(error.code) : ""

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "a part of this path is not a folder",
  EISDIR: "this is a folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full"
}

/** Why something failed, in words that can follow a path. */
export const reasonOf = (error: unknown): string =>
  REASONS[codeOf(error)] ?? (error instanceof Error ? error.message : String(error))
