import { priceOrders, takingsOf } from "../orders.ts"
import { onEachEffect, type Workload } from "../workload.ts"

const ORDERS = 5000

export default {
  "decode, cache, retry and stream together": {
    expected: takingsOf(ORDERS),
    subjects: onEachEffect((library, isV4) => priceOrders(library, isV4, ORDERS))
  }
} satisfies Record<string, Workload>
