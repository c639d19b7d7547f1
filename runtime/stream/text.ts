// Tangled from content/book/stream/host.mdx (9f1df911)
import { dual } from "../core/function.ts"
import { defer } from "./sequencer.ts"
import { stage } from "./stage.ts"
import { type AnyStream, type Stream, streamFirst } from "./stream.ts"

/** Cuts text into lines at `\n`, `\r\n` and `\r`. A last line needs no ending. */
export const splitLines = <E, R>(self: Stream<string, E, R>): Stream<string, E, R> =>
  stage<string, string>(self, () => {
    let partial = ""
    let afterReturn = false
    return {
      step(batch, out) {
        for (const text of batch) {
          if (text === "") continue
          const pieces = (afterReturn && text[0] === "\n" ? text.slice(1) : text).split(/\r\n?|\n/)
          afterReturn = text.endsWith("\r")
          pieces[0] = partial + pieces[0]
          partial = pieces.pop()!
          for (const line of pieces) out.push(line)
        }
      },
      flush: (out) => partial !== "" && out.push(partial)
    }
  })

/** Decodes bytes, as UTF-8 by default. Bytes that make no character become U+FFFD. */
export const decodeText: {
  (encoding?: string | undefined): <E, R>(self: Stream<Uint8Array, E, R>) => Stream<string, E, R>
  <E, R>(self: Stream<Uint8Array, E, R>, encoding?: string | undefined): Stream<string, E, R>
} = dual(streamFirst, (self: AnyStream<Uint8Array>, encoding?: string) =>
  defer(() => {
    const decoder = new TextDecoder(encoding)
    return stage<Uint8Array, string>(self, () => ({
      step(batch, out) {
        for (const bytes of batch) out.push(decoder.decode(bytes, { stream: true }))
      },
      flush(out, failed) {
        const rest = decoder.decode()
        if (rest !== "" && !failed) out.push(rest)
      }
    }))
  })
)

/** Encodes text as UTF-8. */
export const encodeText = <E, R>(self: Stream<string, E, R>): Stream<Uint8Array, E, R> =>
  stage<string, Uint8Array>(self, () => {
    const encoder = new TextEncoder()
    let half = ""
    return {
      step(batch, out) {
        for (const piece of batch) {
          const text = half + piece
          const endsInHighSurrogate = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800
          half = endsInHighSurrogate ? text.slice(-1) : ""
          out.push(encoder.encode(endsInHighSurrogate ? text.slice(0, -1) : text))
        }
      },
      flush: (out, failed) => half !== "" && !failed && out.push(encoder.encode(half))
    }
  })
