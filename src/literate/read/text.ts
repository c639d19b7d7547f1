import { isUtf8 } from "node:buffer"
import { accessSync, constants, readFileSync } from "node:fs"
import { FaultError } from "../fault.ts"

/** A file's text, with what is needed to save it again the way it was saved. */
export interface Text {
  readonly content: string
  readonly encoding: "utf-8" | "utf-16le" | "utf-16be"
  readonly bom: boolean
}

const encodingOf = (bytes: Buffer): Text["encoding"] => {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le"
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be"
  // Without a mark, UTF-16 gives itself away by the zero half of each ASCII character.
  const zero = bytes.indexOf(0)
  if (zero < 0 || bytes.length % 2 === 1) return "utf-8"
  const zeros = [0, 0]
  bytes.forEach((byte, index) => byte === 0 && zeros[index % 2]++)
  if (zeros[0] + zeros[1] < bytes.length / 10) return "utf-8"
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be"
}

/** Throws a `FaultError` if the file is there, and its permissions forbid this use. */
export const requireAccess = (path: string, use: "read" | "written"): void => {
  try {
    accessSync(path, use === "read" ? constants.R_OK : constants.W_OK)
  } catch (error) {
    if (!/^E(ACCES|PERM|ROFS)$/.test((error as NodeJS.ErrnoException).code ?? "")) throw error
    throw new FaultError([{ path, line: 1, message: `this cannot be ${use}: permission denied` }])
  }
}

export const readText = (path: string): Text => {
  requireAccess(path, "read")
  const bytes = readFileSync(path)
  const encoding = encodingOf(bytes)
  let content: string
  try {
    content = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes)
  } catch {
    const lines = bytes.toString("latin1").split("\n")
    const bad = encoding === "utf-8" ? lines.findIndex((l) => !isUtf8(Buffer.from(l, "latin1"))) : 0
    const message = `this is not valid ${encoding.toUpperCase()}; save the file as UTF-8`
    throw new FaultError([{ path, line: bad + 1, message }])
  }
  const bom = content.startsWith("\uFEFF")
  return { content: bom ? content.slice(1) : content, encoding, bom }
}

export const encodeText = ({ content, encoding, bom }: Text): Buffer => {
  const marked = bom ? `\uFEFF${content}` : content
  if (encoding === "utf-8") return Buffer.from(marked, "utf8")
  const little = Buffer.from(marked, "utf16le")
  return encoding === "utf-16le" ? little : little.swap16()
}

export const withLf = (text: string): string => text.replace(/\r\n?/g, "\n")

/** The line, counted from 0, that holds `offset`. */
export const lineAt = (text: string, offset: number): number =>
  text.slice(0, offset).split("\n").length - 1
