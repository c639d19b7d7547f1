// Tangled from content/book/schema/formats.mdx (51a39d09)
export interface Alphabet {
  readonly name: string
  /** Throws an error that says what is wrong with the text. */
  readonly read: (text: string) => Uint8Array
  readonly write: (bytes: Uint8Array) => string
}

const refuse = (reason: string): never => {
  throw new SyntaxError(reason)
}

const unbroken = (text: string): string => text.replace(/[\r\n]/g, "")

export const base64: Alphabet = {
  name: "Base64",
  read: (lines) => {
    const text = unbroken(lines)
    if (text.length % 4 !== 0) refuse(`Length must be a multiple of 4, but is ${text.length}`)
    const digits = text.replace(/==?$/, "")
    if (digits.includes("=")) refuse("Found a '=' character, but it is not at the end")
    const stray = /[^A-Za-z0-9+/]/.exec(digits)
    if (stray) refuse(`Invalid character ${stray[0]}`)
    return Uint8Array.from(atob(text), (unit) => unit.charCodeAt(0))
  },
  write: (bytes) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))
}

export const base64Url: Alphabet = {
  name: "Base64Url",
  read: (lines) => {
    const text = unbroken(lines)
    if (text.length % 4 === 1) refuse(`Length should be a multiple of 4, but is ${text.length}`)
    if (!/^[\w-]*={0,2}$/.test(text)) refuse("Invalid input")
    const padded = text.padEnd(Math.ceil(text.length / 4) * 4, "=")
    return base64.read(padded.replaceAll("-", "+").replaceAll("_", "/"))
  },
  write: (bytes) =>
    base64.write(bytes).replaceAll("=", "").replaceAll("+", "-").replaceAll("/", "_")
}

export const hex: Alphabet = {
  name: "Hex",
  read: (text) => {
    if (text.length % 2 !== 0) refuse(`Length must be a multiple of 2, but is ${text.length}`)
    if (/[^0-9a-f]/i.test(text)) refuse("Invalid input")
    return new Uint8Array(text.length / 2).map((_, i) => parseInt(text.slice(2 * i, 2 * i + 2), 16))
  },
  write: (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("")
}
