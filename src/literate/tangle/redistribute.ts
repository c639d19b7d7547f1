import { diffArrays } from "diff"
import ts from "typescript"
import { lineAt } from "../read/text.ts"

const WORDS = /[\p{L}\p{N}_$]+|\S/gu

/** Cuts a file at the line ends between top-level statements. Comments go with what follows. */
const declarationsOf = (body: string): Array<string> => {
  const file = ts.createSourceFile("file.ts", body, ts.ScriptTarget.Latest)
  const lines = body.replace(/\n$/, "").split("\n")
  const cuts = file.statements.slice(1).flatMap((next, index) => {
    const last = lineAt(body, file.statements[index].end)
    return lineAt(body, next.getStart(file)) > last ? [last + 1] : []
  })
  return [0, ...cuts].map((start, index) => lines.slice(start, cuts[index]).join("\n"))
}

const wordsOf = (pieces: ReadonlyArray<string>): Array<{ word: string; piece: number }> =>
  pieces.flatMap((text, piece) => (text.match(WORDS) ?? []).map((word) => ({ word, piece })))

/**
 * Deals an edited file back out to the blocks it was joined from. The file has no markers, so
 * each declaration goes to the block that it shares most words with, which survives reformatting.
 * A new declaration stays with the one before it.
 */
export const redistribute = (blocks: ReadonlyArray<string>, edited: string): Array<string> => {
  const declarations = declarationsOf(edited)
  const before = wordsOf(blocks)
  const after = wordsOf(declarations)
  const votes = declarations.map(() => blocks.map(() => 0))
  let oldAt = 0
  let newAt = 0
  for (const change of diffArrays(before, after, { comparator: (a, b) => a.word === b.word })) {
    for (let i = 0; !change.added && !change.removed && i < change.count; i++) {
      const { word, piece } = after[newAt + i]
      votes[piece][before[oldAt + i].piece] += word.length
    }
    if (!change.added) oldAt += change.count
    if (!change.removed) newAt += change.count
  }

  const dealt = blocks.map((): Array<string> => [])
  let block = 0
  declarations.forEach((declaration, index) => {
    const open = votes[index].slice(block)
    block += open.indexOf(Math.max(...open))
    dealt[block].push(declaration)
  })
  return dealt.map((parts) =>
    parts
      .join("\n")
      .replace(/^\s*\n/, "")
      .trimEnd()
  )
}
