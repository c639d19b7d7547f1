/**
 * A shared program is the fragment of a link, so it never reaches a server. Version 1 is `v1:`
 * and then the UTF-8 text, compressed with raw deflate, in URL-safe base64 without padding.
 */
const VERSION = "v1"

const MOST_BYTES = 500_000

export const encodeProgram = async (code: string): Promise<string> => {
  const source = new Blob([code])
  if (source.size > MOST_BYTES) throw new Error("This program is too large to share in a link.")
  const packed = source.stream().pipeThrough(new CompressionStream("deflate-raw"))
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer())
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))
  return `${VERSION}:${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`
}

/** The program in a fragment, or nothing if the fragment is an ordinary anchor. */
export const decodeProgram = async (fragment: string): Promise<string | undefined> => {
  const [, version, payload] = /^#?(v\d+)(?::|%3A)(.*)$/i.exec(fragment) ?? []
  if (version === undefined) return undefined
  if (version !== VERSION) {
    throw new Error(`This link is in format ${version}, and this site reads only ${VERSION}.`)
  }
  let size = 0
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform: (chunk, stream) =>
      (size += chunk.length) > MOST_BYTES ? stream.error() : stream.enqueue(chunk)
  })
  try {
    const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"))
    const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))])
    const text = packed.stream().pipeThrough(new DecompressionStream("deflate-raw"))
    return await new Response(text.pipeThrough(limit)).text()
  } catch {
    throw new Error(
      size > MOST_BYTES
        ? "The program in this link is too large to open."
        : "This link is damaged; it may have been cut short when it was copied."
    )
  }
}
