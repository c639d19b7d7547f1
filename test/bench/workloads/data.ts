import { onEachEffect, type Workload } from "../workload.ts"

const APPENDS = 1_000_000
const KEYS = 100_000
const MATCHES = 300_000

export default {
  "Chunk appends and a fold": {
    expected: (APPENDS * (APPENDS - 1)) / 2,
    subjects: onEachEffect(({ Chunk }) => () => {
      let chunk = Chunk.empty()
      for (let i = 0; i < APPENDS; i++) chunk = Chunk.append(chunk, i)
      return Chunk.reduce(chunk, 0, (sum, n) => sum + n)
    })
  },
  "HashMap set and get": {
    expected: (KEYS * (KEYS - 1)) / 2,
    subjects: onEachEffect(({ HashMap }) => {
      const keys = Array.from({ length: KEYS }, (_, i) => `order-${i}`)
      return () => {
        const map = keys.reduce((map, key, i) => HashMap.set(map, key, i), HashMap.empty())
        return keys.reduce((sum, key) => sum + HashMap.get(map, key).value, 0)
      }
    })
  },
  "Match on a shape": {
    expected: 2 * MATCHES,
    subjects: onEachEffect(({ Match }) => {
      const deliveries = [{ to: "shop" }, { to: "home", kilos: 30 }, { to: "home", kilos: 2 }]
      const cost = Match.type().pipe(
        Match.when({ to: "shop" }, () => 1),
        Match.when({ to: "home", kilos: (kilos) => kilos > 20 }, () => 3),
        Match.orElse(() => 2)
      )
      return () => {
        let total = 0
        for (let i = 0; i < MATCHES; i++) total += cost(deliveries[i % 3])
        return total
      }
    })
  }
} satisfies Record<string, Workload>
