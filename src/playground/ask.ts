import { siteUrl } from "../client/dom.ts"
import type { Compiler } from "./protocol.ts"

let worker: Worker | undefined

/** Calls the compiler in its worker, which starts with the first question. */
export const ask = <K extends keyof Compiler>(
  method: K,
  ...args: Parameters<Compiler[K]>
): Promise<Awaited<ReturnType<Compiler[K]>>> =>
  new Promise((resolve, reject) => {
    const asked = (worker ??= new Worker(siteUrl("/playground/compiler.js")))
    const onError = () => {
      if (worker === asked) worker = undefined
      reject(new Error("The compiler could not be loaded."))
    }
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = ({ data }) => {
      asked.removeEventListener("error", onError)
      port1.close()
      if ("error" in data) reject(new Error(data.error))
      else resolve(data.value)
    }
    asked.addEventListener("error", onError, { once: true })
    asked.postMessage([method, ...args], [port2])
  })
