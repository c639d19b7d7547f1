import { readFileSync, writeFileSync } from "node:fs"
import { availableParallelism, cpus, totalmem } from "node:os"
import { geometricMean, median } from "./workload.ts"

export interface Result {
  readonly group: string
  readonly name: string
  readonly unit: string
  readonly isSpeed: boolean
  readonly figures: Record<string, number>
}

const PAGE = "content/about/benchmarks.mdx"
const CHART = "content/about/benchmarks.svg"
const [V3, V4] = ["effect 3.22.6", "effect 4.2.1"]

const ratioTo = (peer: string, { figures }: Result): number => figures[peer] / figures.fiberbook
const raced = (results: Array<Result>) => results.filter((r) => r.isSpeed && V4 in r.figures)

export const speedUp = (results: Array<Result>): number =>
  geometricMean(raced(results).map((result) => ratioTo(V4, result)))

const rounded = (n: number): string => Number(n.toPrecision(3)).toLocaleString("en")

/** A peer's figure as a multiple of ours. One that beats ours is in bold. */
const cell = (peer: string, result: Result): string => {
  if (!(peer in result.figures)) return ""
  const text = result.isSpeed ? `${rounded(ratioTo(peer, result))}×` : rounded(result.figures[peer])
  return ratioTo(peer, result) < 1 && result.group !== "scaling" ? `**${text}**` : text
}

const table = (results: Array<Result>): string => {
  const othersOf = (result: Result) =>
    Object.keys(result.figures)
      .filter((peer) => !["fiberbook", V3, V4].includes(peer))
      .map((peer) => `${peer} ${cell(peer, result)}`)
      .join(", ")
  const rows = results.map((result) => [
    result.name,
    `${rounded(result.figures.fiberbook)} ${result.unit}`,
    cell(V4, result),
    cell(V3, result),
    othersOf(result)
  ])
  const width = rows.some((row) => row[4] !== "") ? 5 : 4
  return [["Workload", "Fiberbook", V4, V3, "Others"], ["---", "--:", "--:", "--:", "---"], ...rows]
    .map((row) => `| ${row.slice(0, width).join(" | ")} |`)
    .join("\n")
}

/** Bars on a logarithmic scale, from the line where both take the same time. */
const chart = (results: Array<Result>): string => {
  const rows = raced(results).toSorted((a, b) => ratioTo(V4, b) - ratioTo(V4, a))
  const x = (ratio: number) => Math.round(330 + 48 * Math.log2(ratio))
  const height = 40 + 20 * rows.length
  const rules = [1, 2, 4, 8, 16, 32].map(
    (ratio) =>
      `<path d="M${x(ratio)} 24V${height - 6}" stroke="${ratio === 1 ? "#222" : "#ddd"}"/>` +
      `<text x="${x(ratio)}" y="18" text-anchor="middle">${ratio}×</text>`
  )
  const bars = rows.map((result, index) => {
    const ratio = ratioTo(V4, result)
    const [from, to] = [x(1), x(Math.min(Math.max(ratio, 0.6), 48))].sort((a, b) => a - b)
    const y = 32 + 20 * index
    return (
      `<text x="290" y="${y + 11}" text-anchor="end">${result.name}</text>` +
      `<rect x="${from}" y="${y}" width="${to - from}" height="13" fill="${ratio < 1 ? "#b4432f" : "#2f6f68"}"/>` +
      `<text x="${to + 5}" y="${y + 11}">${rounded(ratio)}×</text>`
    )
  })
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="660" height="${height}" viewBox="0 0 660 ${height}" font-family="sans-serif" font-size="12" fill="#222">`,
    `<rect width="660" height="${height}" rx="6" fill="#fff"/>`,
    ...rules,
    ...bars,
    "</svg>\n"
  ].join("\n")
}

/** Rewrites the parts of the benchmarks page that lie between its markers, and its chart. */
export const saveReport = (results: Array<Result>): void => {
  const ratios = raced(results).map((result) => ratioTo(V4, result))
  const inGroup = (group: string) => results.filter((result) => result.group === group)
  const parts = {
    summary: `Over ${ratios.length} workloads, effect 4.2.1 takes **${rounded(speedUp(results))} times** as long as Fiberbook by the geometric mean, and ${rounded(median(ratios))} times by the median.`,
    speed: table(results.filter((result) => result.isSpeed)),
    memory: table(results.filter((result) => result.unit === "MB")),
    scaling: table(inGroup("scaling")),
    weight: table(inGroup("weight")),
    machine: `Measured with Node ${process.versions.node} on ${availableParallelism()} virtual cores of ${cpus()[0].model}, with ${Math.round(totalmem() / 2 ** 30)} GB of memory.`
  }
  const page = readFileSync(PAGE, "utf8").replace(
    /(\{\/\* measured: (\w+) \*\/\})[^]*?(\{\/\* end \*\/\})/g,
    (_, open, name, close) => `${open}\n\n${parts[name]}\n\n${close}`
  )
  writeFileSync(PAGE, page)
  writeFileSync(CHART, chart(results))
}
