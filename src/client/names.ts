/** An export, or with an empty `name` a module, as `names.json` lists it. */
export type Name = readonly [
  route: string,
  module: string,
  name: string,
  summary: string,
  /** How many examples use it. */
  uses: number
]

/** Lower is better, and `Infinity` is no match. */
const distance = (wanted: string, actual: string): number => {
  if (actual === wanted) return 0
  const at = actual.toLowerCase().indexOf(wanted.toLowerCase())
  if (at < 0 || (at > 0 && wanted.length < 4)) return Infinity
  return actual.length === wanted.length ? 1 : at === 0 ? 2 : 3
}

/**
 * The exports that a query such as `catchTag`, `Chunk.append` or `chunk append` may mean. Full-text
 * search ranks a name by how often pages repeat it, which is no way to find its definition.
 */
export const findNames = (names: ReadonlyArray<Name>, query: string): Array<Name> => {
  const words = query
    .replace(/[`()]/g, "")
    .trim()
    .split(/[\s.]+/)
  if (words.length > 2 || words[0] === "") return []
  const score = ([, module, name]: Name): number => {
    if (words.length === 1)
      return name === "" ? distance(words[0], module) - 0.5 : distance(words[0], name)
    if (name === "" || distance(words[0], module) > 1) return Infinity
    return distance(words[1], name)
  }
  // Among equals: the main entry point, then the Effect module, then what the book uses most.
  const depth = ([route]: Name) => route.split("/").length
  const isEffect = ([, module]: Name) => Number(module === "Effect")
  return names
    .map((name) => ({ name, score: score(name) }))
    .filter(({ score }) => score < Infinity)
    .sort(
      (a, b) =>
        a.score - b.score ||
        depth(a.name) - depth(b.name) ||
        isEffect(b.name) - isEffect(a.name) ||
        b.name[4] - a.name[4] ||
        a.name[2].length - b.name[2].length
    )
    .map(({ name }) => name)
}
