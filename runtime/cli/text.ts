// Tangled from content/book/cli/index.mdx (41d9a219)
import { isUtf8 } from "node:buffer"
import { Failure } from "./command.ts"

/** A file's text, with what is needed to save it again the way it was saved. */
export interface Text {
  /** Without the byte-order mark, and with the file's own line ends. */
  readonly content: string
  readonly encoding: "utf8" | "utf16le" | "utf16be" | "latin1"
  readonly bom: boolean
}

const encodingOf = (bytes: Buffer): Text["encoding"] => {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf16le"
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf16be"
  // Without a mark, UTF-16 gives itself away by the zero half of each ASCII character.
  const zeros = [0, 0]
  for (let at = bytes.indexOf(0); at >= 0; at = bytes.indexOf(0, at + 1)) zeros[at % 2]++
  if (zeros[0] + zeros[1] > bytes.length / 10) return zeros[1] > zeros[0] ? "utf16le" : "utf16be"
  return isUtf8(bytes) ? "utf8" : "latin1"
}

/** Throws a `Failure` for bytes that are not text. */
export const decodeText = (bytes: Buffer): Text => {
  const encoding = encodingOf(bytes)
  const wide = encoding.startsWith("utf16")
  const refusal = "this is not text in UTF-8, UTF-16 or a code page; save it as UTF-8"
  if (wide && bytes.length % 2 === 1) throw new Failure(refusal)
  const content =
    encoding === "utf16be"
      ? Buffer.from(bytes).swap16().toString("utf16le")
      : bytes.toString(encoding)
  if (wide && content.includes("\0")) throw new Failure(refusal)
  const bom = content.startsWith("\uFEFF")
  return { content: bom ? content.slice(1) : content, encoding, bom }
}

export const encodeText = ({ content, encoding, bom }: Text): Buffer => {
  const marked = bom ? `\uFEFF${content}` : content
  return encoding === "utf16be"
    ? Buffer.from(marked, "utf16le").swap16()
    : Buffer.from(marked, encoding)
}

/** The line end that new lines in this text should have. */
export const lineEndOf = (content: string): string => /\r\n?|\n/.exec(content)?.[0] ?? "\n"
