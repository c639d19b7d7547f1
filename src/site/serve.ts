import { once } from "node:events"
import { readFileSync } from "node:fs"
import { createServer, type Server } from "node:http"
import type { AddressInfo } from "node:net"
import { join } from "node:path"
import sirv from "sirv"

export interface Address {
  readonly host: string
  /** With 0, or when this one is taken, the system picks a free port. */
  readonly port: number
}

/** Serves a built site under the base that it was built for. */
export const serve = async (
  folder: string,
  base: string,
  { host, port }: Address
): Promise<{ server: Server; url: string }> => {
  const files = sirv(folder, { dev: true, etag: true })
  const server = createServer((request, response) => {
    const notFound = () => {
      response.writeHead(404, { "content-type": "text/html; charset=utf-8" })
      response.end(readFileSync(join(folder, "404.html")))
    }
    if (request.url!.startsWith(base)) {
      request.url = request.url!.slice(base.length - 1)
      files(request, response, notFound)
    } else if (request.url === "/" || `${request.url}/` === base) {
      response.writeHead(302, { location: base }).end()
    } else notFound()
  })
  try {
    await once(server.listen(port, host), "listening")
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error
    await once(server.listen(0, host), "listening")
  }
  const name = host.includes(":") ? `[${host}]` : host
  return { server, url: `http://${name}:${(server.address() as AddressInfo).port}${base}` }
}
