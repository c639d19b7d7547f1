// Tangled from content/book/v4/schema/waiting.mdx (c10feda9)
import type { Effect } from "../../core/effect-type.ts"
import { suspend } from "../../fiber/instruction.ts"
import { runnerOf } from "../../schema/dispatch.ts"
import type { Mode } from "../../schema/outcome.ts"
import { toEffect } from "../../schema/parse-later.ts"
import type { Issue } from "./issue.ts"
import type { Parse } from "./modes.ts"
import { translate } from "./translate.ts"
import type { ParseOptions, Tree } from "./tree.ts"

export const parseLater = <E>(
  ast: Tree,
  mode: Mode,
  options: ParseOptions | undefined,
  onIssue: (issue: Issue) => E
): Parse<unknown, Effect<any, E>> => {
  const run = runnerOf(ast, mode, options)
  return (input, overrides) =>
    suspend(() =>
      toEffect(
        () => run(input, overrides),
        (issue) => onIssue(translate(issue, { ...options, ...overrides }, mode.encoding))
      )
    )
}
