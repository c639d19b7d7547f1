// Tangled from content/book/cli/migrate/patterns.mdx (f9d764df)
import { headOf, parsePattern, spelledPath } from "./match.ts"
import { keyOf, type Node, ownerOf } from "./syntax.ts"
import type { Change } from "./table/change.ts"
import { CHANGES } from "./table/index.ts"

export interface Form {
  readonly change: Change
  readonly pattern: Node
  /** `null` when the form is reported, and `undefined` when it is already right. */
  readonly template: string | null | undefined
}

export interface Index {
  /** The forms that could match a node, in the table's order. */
  readonly formsFor: (node: Node, pathOf: (node: Node) => string | undefined) => Array<Form>
  /** The change to report for a name that no form has dealt with. */
  readonly changeOf: (path: string) => Change | undefined
}

const shapeOf = (head: Node): string => (ownerOf(head) ? `.${keyOf(head)}` : head.type)

export const indexForms = (from: string): Index => {
  const changes = CHANGES.filter((each) => !each.since && (each.only ?? from) === from)
  const forms = new Map<string | undefined, Array<Form>>()
  for (const change of changes) {
    for (const [text, template] of Object.entries(change.forms)) {
      const pattern = parsePattern(text)
      const key = spelledPath(headOf(pattern)) ?? shapeOf(headOf(pattern))
      const form = { change, pattern, template: template === text ? undefined : template }
      forms.set(key, [...(forms.get(key) ?? []), form])
    }
  }
  const reported = new Map(
    changes.flatMap((change) => (change.quiet ? [] : change.names.map((name) => [name, change])))
  )
  return {
    formsFor: (node, pathOf) =>
      [pathOf(headOf(node)), shapeOf(headOf(node))].flatMap((key) => forms.get(key) ?? []),
    changeOf: (path) => reported.get(path)
  }
}
