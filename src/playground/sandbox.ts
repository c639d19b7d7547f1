import { element, fetchFromSite, lazily } from "../client/dom.ts"
import type { Job, Report } from "./protocol.ts"

const runner = lazily(async () => (await fetchFromSite("/playground/runner.js")).text())

/**
 * The frame has no origin, so a program cannot reach the site's storage, and its policy allows no
 * request. The worker inherits both, and unlike the frame it can be stopped in the middle of a loop.
 */
const FRAME = `<!doctype html>
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:">
<script>
  addEventListener("message", ({ source, data, ports: [reports, control] }) => {
    if (source !== parent) return
    const worker = new Worker(URL.createObjectURL(new Blob([data.runner])))
    worker.onerror = (event) => control.postMessage(event.message ?? "The program could not start.")
    worker.postMessage(data.job, [reports])
    control.onmessage = () => worker.terminate()
  })
</script>`

/** Runs a job in a frame and a worker of its own, until `signal` ends them. */
export const runInSandbox = async (
  job: Job,
  signal: AbortSignal,
  onReport: (report: Report) => void
): Promise<void> => {
  const script = await runner()
  if (signal.aborted) return
  const [reports, control] = [new MessageChannel(), new MessageChannel()]
  reports.port1.onmessage = ({ data }) => onReport(data)
  control.port1.onmessage = ({ data }) => onReport({ kind: "threw", text: data })

  const frame = element("iframe", { hidden: true, title: "Sandbox", srcdoc: FRAME })
  frame.sandbox.add("allow-scripts")
  const start = () =>
    frame.contentWindow!.postMessage({ runner: script, job }, "*", [reports.port2, control.port2])
  frame.addEventListener("load", start, { once: true, signal })
  signal.addEventListener("abort", () => {
    reports.port1.close()
    control.port1.onmessage = null
    control.port1.postMessage("stop")
    setTimeout(() => frame.remove(), 100)
  })
  document.body.append(frame)
}
