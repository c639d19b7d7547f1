// Tangled from content/book/v4/resources.mdx (ecdda040)
import type { Effect } from "../../core/effect-type.ts"
import { parallel, sequential } from "../../fiber/execution-strategy.ts"
import * as Scopes from "../../fiber/scope.ts"

type Strategy = "sequential" | "parallel"

/** A new scope, whose finalizers run newest first, or all at once. */
export const make = (strategy?: Strategy): Effect<Scopes.CloseableScope> =>
  Scopes.make(strategy === "parallel" ? parallel : sequential)

/** A new scope that closes with `parent`, unless it is closed before. */
export const fork = (parent: Scopes.Scope, strategy?: Strategy): Effect<Scopes.CloseableScope> =>
  Scopes.fork(parent, strategy === "parallel" ? parallel : sequential)
