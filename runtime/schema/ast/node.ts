// Tangled from content/book/schema/tree-nodes.mdx (d5bd154d)
import type { Annotations } from "./annotations.ts"
import type { AST } from "./ast.ts"
import { describe } from "./describe.ts"

const jsonOf = (value: any): unknown =>
  typeof value === "bigint" || typeof value === "symbol"
    ? String(value)
    : Array.isArray(value)
      ? value.map(jsonOf)
      : value instanceof Part
        ? value.toJSON()
        : value

/** A node, or a piece of one such as a field. */
export class Part {
  declare readonly annotations: Annotations

  constructor(annotations: Annotations = {}) {
    this.annotations = annotations
  }

  toJSON(): object {
    const {
      annotations,
      transformation: _,
      ...fields
    } = this as Part & { transformation?: unknown }
    const plain = (from: any, f: (value: unknown) => unknown): object =>
      Object.fromEntries(Reflect.ownKeys(from).map((key) => [String(key), f(from[key])]))
    return { ...plain(fields, jsonOf), annotations: plain(annotations, (value) => value) }
  }
}

export class Node<Tag extends string> extends Part {
  declare readonly _tag: Tag

  constructor(tag: Tag, annotations?: Annotations) {
    super(annotations)
    this._tag = tag
  }

  toString(): string {
    return describe(this as unknown as AST)
  }
}

/** A copy of a node or a field in which some properties differ. */
export const amend = <T extends object>(part: T, changes: Partial<T>): T =>
  Object.assign(Object.create(Object.getPrototypeOf(part)), part, changes)
