import { Stream } from "fiberbook"
import { draw, timeline } from "./marbles.ts"

const web = timeline("-a--b|")
const shop = timeline("--x---y-|")

await draw({
  web,
  shop,
  merge: Stream.merge(web, shop),
  '"left"': Stream.merge(web, shop, { haltStrategy: "left" }),
  '"right"': Stream.merge(web, shop, { haltStrategy: "right" }),
  '"either"': Stream.merge(web, shop, { haltStrategy: "either" }),
  mergeWith: Stream.mergeWith(web, shop, { onSelf: () => "W", onOther: () => "S" }),
  mergeAll: Stream.mergeAll([web, shop, timeline("-------#")], { concurrency: "unbounded" })
})
/* Output:
web        ---a--------b--|
shop       ------x-----------y-----|
merge      ---a--x-----b-----y-----|
"left"     ---a--x-----b--|
"right"    ---a--x-----b-----y-----|
"either"   ---a--x-----b--|
mergeWith  ---W--S-----W-----S-----|
mergeAll   ---a--x-----b-----y--#
*/
