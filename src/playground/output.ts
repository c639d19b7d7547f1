import { element } from "../client/dom.ts"
import { MOST_CHARACTERS, MOST_LINES, type Report } from "./protocol.ts"

const shorten = (source: string): string =>
  source.length > 70 ? `${source.slice(0, 34)} … ${source.slice(-33)}` : source

const seconds = (millis: number): string => `${(millis / 1000).toLocaleString("en")} s`

/** The panel under a listing. Whatever a program says goes into it as text. */
export class Output {
  private readonly log = element("div", {
    className: "log",
    role: "log",
    ariaLabel: "Output",
    tabIndex: 0
  })
  private readonly status = element("p", { role: "status" })
  readonly element: HTMLElement = element(
    "div",
    { className: "output", hidden: true },
    this.log,
    this.status
  )

  /** Starts again, with a line that says what is going on. */
  reset(status: string): void {
    this.log.replaceChildren()
    this.say(status)
  }

  say(status: string): void {
    this.element.hidden = false
    this.status.textContent = status
  }

  /** Shows a report, and says whether it was the last. */
  show(report: Report): boolean {
    const add = (className: string, ...parts: Array<Node | string>) =>
      this.log.append(element("div", { className }, ...parts))
    switch (report.kind) {
      case "print":
        add("print", report.text)
        return false
      case "value":
        add("value", element("span", {}, `${shorten(report.source)} => `), report.text)
        return false
      case "threw":
        add("threw", report.text)
        this.say("Failed.")
        return true
      case "overflowed":
        this.say(
          `Stopped: output is limited to ${MOST_LINES.toLocaleString("en")} lines and ${MOST_CHARACTERS.toLocaleString("en")} characters.`
        )
        return true
      case "finished":
        this.say(
          report.skippedMillis > 0
            ? `Finished, skipping ${seconds(report.skippedMillis)} of waiting.`
            : "Finished."
        )
        return true
    }
  }
}
