// Tangled from content/book/v4/schema/declarations.mdx (fba0d990)
import type { Declared } from "../../schema/ast/built-in.ts"
import { guardParser } from "../../schema/interpreter/node.ts"
import { builtIn, nativeAST } from "../../schema/native.ts"
import { noted } from "./build.ts"
import type { Notes, Tree } from "./tree.ts"

export const guardTree = (
  accepts: (input: unknown) => boolean,
  notes: Notes = {},
  kind?: Declared["kind"]
): Tree =>
  noted(
    nativeAST(
      [],
      (self) => guardParser(self, accepts),
      kind ? { ...builtIn(kind), title: kind } : {}
    ),
    notes
  )
