import { expect, test } from "vitest"
import { apiReport } from "./api-report.ts"

// A line that is gone or changed may break a program. Review it, then accept it with `-- -u`.
test("the public API is the committed one", async () => {
  await expect(apiReport()).toMatchFileSnapshot("api-report.txt")
})
