// Tangled from content/book/data/number.mdx (1762d08a)
import { dual } from "../../core/function.ts"
import { none, type Option, some } from "../option/option.ts"
import type { Binary } from "../order.ts"

/** The magnitude of a finite number, as `digits * 10 ** exponent`. */
const toDecimal = (n: number): [digits: bigint, exponent: number] => {
  const [mantissa, exponent] = Math.abs(n).toExponential().split("e")
  const digits = mantissa!.replace(".", "")
  return [BigInt(digits), Number(exponent) - (digits.length - 1)]
}

/** The remainder of the decimals that the numbers print as. It has the sign of `self`. */
export const remainder: Binary<number, number, number> = dual(
  2,
  (self: number, divisor: number) => {
    const binary = self % divisor
    const isExact = Number.isSafeInteger(self) && Number.isSafeInteger(divisor)
    if (isExact || Number.isNaN(binary) || binary === self) return binary
    const [a, aExponent] = toDecimal(self)
    const [b, bExponent] = toDecimal(divisor)
    const exponent = Math.min(aExponent, bExponent)
    const rest =
      (a * 10n ** BigInt(aExponent - exponent)) % (b * 10n ** BigInt(bExponent - exponent))
    return Math.sign(self) * Number(`${rest}e${exponent}`)
  }
)

/**
 * Rounds to `precision` decimal places, with halves going up. A negative precision rounds to tens,
 * hundreds and so on. A fractional one is rounded down, and `NaN` is 0.
 */
export const round: Binary<number, number, number> = dual(2, (self: number, precision: number) => {
  const places = Math.floor(precision) || 0
  const scale = 10 ** Math.min(Math.abs(places), 308)
  const scaled = places < 0 ? self / scale : self * scale
  if (places > 308 || !(Math.abs(scaled) <= Number.MAX_SAFE_INTEGER)) return self
  const whole = Math.round(scaled)
  // Above 1e22 a power of ten is inexact too, and only the parser scales without error.
  if (scale > 1e22) return places < -308 ? 0 : Number(`${whole}e${-places}`)
  return places < 0 ? whole * scale : whole / scale
})

/** The number that the text spells, as JavaScript reads it, or `None`. Blank text is `None`. */
export const parse = (text: string): Option<number> => {
  const n = Number(text)
  return text.trim() === "" || (Number.isNaN(n) && text !== "NaN") ? none() : some(n)
}
