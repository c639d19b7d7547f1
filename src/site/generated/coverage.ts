import { type Release, RELEASES } from "../../literate/check/target.ts"
import { escapeHtml } from "../../literate/render/text.ts"
import type { Book } from "../book.ts"
import { moduleRoute } from "../catalog.ts"
import { type Body, heading, link, type Part, prose } from "./document.ts"

interface Row {
  readonly module: string
  readonly route: string
  readonly total: number
  readonly absent: ReadonlyArray<string>
}

const table = (rows: ReadonlyArray<Row>): Part => {
  const html = rows.map(({ module, route, total, absent }) => {
    const present = total - absent.length
    const names = `<details><summary>${absent.length} absent</summary>${escapeHtml(absent.join(", "))}</details>`
    return (
      `<tr><th scope="row"><a href="${route}">${module}</a></th>` +
      `<td><meter value="${present}" max="${total}" aria-hidden="true"></meter>${present} of ${total}</td>` +
      `<td>${absent.length > 0 ? names : "none"}</td></tr>`
    )
  })
  const markdown = rows.map(
    ({ module, route, total, absent }) =>
      `| ${link(module, route)} | ${total - absent.length} of ${total} | ${absent.map((name) => `\`${name}\``).join(", ")} |`
  )
  return {
    html:
      '<table class="coverage" data-pagefind-weight="0.2"><thead><tr><th>Module</th><th>Present</th><th>Absent</th></tr>' +
      `</thead><tbody>${html.join("")}</tbody></table>`,
    markdown: ["| Module | Present | Absent |", "|---|---|---|", ...markdown].join("\n")
  }
}

const comparison = (book: Book, release: Release, entry: string): Body => {
  const ours = Map.groupBy(
    book.usage.filter((each) => each.entry === entry && each.isValue),
    (each) => each.module
  )
  const rows = Object.entries(book.peers[release])
    .filter(([, names]) => names.length > 0)
    .map(([module, names]): Row => {
      const have = new Set(ours.get(module)?.map(({ name }) => name))
      const absent = names.filter((name) => !have.has(name))
      return { module, route: moduleRoute({ entry, name: module }), total: names.length, absent }
    })
  const shared = rows.filter(({ module }) => ours.has(module))
  const missing = rows.filter(({ module }) => !ours.has(module))
  const sum = (list: ReadonlyArray<Row>, count: (row: Row) => number) =>
    list.reduce((total, row) => total + count(row), 0).toLocaleString("en")
  return [
    heading(2, RELEASES[release]),
    prose(
      `\`${entry}\` has ${shared.length} of this release's ${rows.length} modules, and ` +
        `${sum(shared, (row) => row.total - row.absent.length)} of the ` +
        `${sum(shared, (row) => row.total)} values in those modules.`
    ),
    ...(shared.length > 0 ? [table(shared)] : []),
    heading(3, "Absent modules", `absent-from-${release}`),
    prose(missing.map(({ module, total }) => `${module} (${total})`).join(", ") || "None.")
  ]
}

export const coveragePage = (book: Book): Body => [
  prose(
    "This page compares the values that each module exports with the declarations of the real " +
      "packages' top-level modules. Types are not counted. A name that is present is meant to " +
      "behave the same, apart from the [deliberate differences](/about/differences/)."
  ),
  ...comparison(book, "effect3", "fiberbook"),
  ...comparison(book, "effect4", "fiberbook/v4")
]
