// Tangled from content/book/v4/services.mdx (f8ce8c55)
import * as Operations from "../../fiber/context-operations.ts"
import type { Context } from "../../fiber/context.ts"
import * as Keys from "./service.ts"

/**
 * A set of services.
 *
 * @deprecated Use `Context.Context`.
 */
export type ServiceMap<Services> = Context<Services>

/**
 * Declares a service.
 *
 * @deprecated Use `Context.Service`.
 */
export const Service: typeof Keys.Service = Keys.Service

/**
 * Declares a service with a default.
 *
 * @deprecated Use `Context.Reference`.
 */
export const Reference: typeof Keys.Reference = Keys.Reference

/**
 * No services.
 *
 * @deprecated Use `Context.empty`.
 */
export const empty: typeof Operations.empty = Operations.empty

/**
 * One service.
 *
 * @deprecated Use `Context.make`.
 */
export const make: typeof Operations.make = Operations.make

/**
 * Adds a service.
 *
 * @deprecated Use `Context.add`.
 */
export const add: typeof Operations.add = Operations.add

/**
 * Reads a service.
 *
 * @deprecated Use `Context.get`.
 */
export const get: typeof Operations.get = Operations.get
