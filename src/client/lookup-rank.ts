export interface Row {
  /** Such as `Effect.catchAll`, or `STM` for a whole module. */
  readonly names: ReadonlyArray<string>
  /** Pieces of error messages. */
  readonly errors: ReadonlyArray<string>
  readonly text: string
}

export interface Hit<R> {
  readonly row: R
  /** The name that matched, if one did. */
  readonly name: string | undefined
  readonly score: number
}

type Clue = readonly [module: string, name: string]

const MESSAGES = [
  /Property '(?<name>[\w$]+)' does not exist on type 'typeof (?:import\(".*?)?(?<module>\w+)(?:\.[\w.]+)?["']/g,
  /(?<module>\w*)(?:\.[\w.]+)?["']+ (?:has no exported member|does not provide an export)(?: named)? '(?<name>[\w$]+)'/g,
  /Cannot find module '(?:effect|fiberbook)(?:\/v4)?\/(?<name>\w+)'/g
]

/** The names that a message complains of. Its suggestions and file names are not clues. */
const complaintsIn = (query: string): Array<Clue> =>
  MESSAGES.flatMap((message) =>
    [...query.matchAll(message)].map(({ groups }): Clue => [groups!.module ?? "", groups!.name])
  )

const mentionsIn = (query: string): Array<Clue> => {
  const dotted = [...query.matchAll(/(?<![\w$])(?=([\w$]+)\.([\w$]+))/g)]
  const word = /^[.`]?([\w$]+\*?)[`()]*$/.exec(query)
  return word ? [["", word[1]]] : dotted.map(([, module, name]) => [module, name])
}

/** The right module is best, and another spelling of it, such as `S` for `Schema`, next. */
const closeness = (path: string, [module, name]: Clue): number => {
  const parts = path.split(".")
  if (parts.length === 1) return path === name ? 9 : path === module ? 5 : 0
  if (parts.at(-1) !== name) return 0
  if (parts.at(-2) === module || parts[0] === module) return 10
  return module && parts[0].startsWith(module) ? 7 : 4
}

/** The rows that answer a query, best first. Equals keep their order. */
export const rank = <R extends Row>(typed: string, rows: ReadonlyArray<R>): Array<Hit<R>> => {
  const query = typed.trim().slice(0, 2000).replace(/[‘’]/g, "'").replace(/[“”]/g, '"')
  const complaints = complaintsIn(query)
  const clues = complaints.length > 0 ? complaints : mentionsIn(query)
  const lower = query.toLowerCase()
  const hits = rows.map((row): Hit<R> => {
    let best: Hit<R> = { row, name: undefined, score: 0 }
    const offer = (score: number, name?: string): void => {
      if (score > best.score) best = { row, name, score }
    }
    for (const name of row.names) {
      for (const clue of clues) offer(closeness(name, clue), name)
      if (name.toLowerCase().includes(lower)) offer(name.length === lower.length ? 8 : 2, name)
    }
    if (row.errors.some((piece) => query.includes(piece))) offer(11)
    if (row.text.toLowerCase().includes(lower)) offer(1)
    return best
  })
  return hits.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)
}
