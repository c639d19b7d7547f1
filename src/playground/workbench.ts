import { button, copyWith, element, lazily, siteUrl } from "../client/dom.ts"
import { ask } from "./ask.ts"
import type { Editor } from "./editor.ts"
import { Output } from "./output.ts"
import { runInSandbox } from "./sandbox.ts"
import { decodeProgram, encodeProgram } from "./share.ts"

/** An example that a reader has begun to run or edit. */
export interface Workbench {
  code(): string
  /** Runs the program, or stops it if it is running. */
  run(): void
  edit(): Promise<void>
  /** Edits the program in the page's address, now and whenever that changes. It is not run. */
  followLink(): Promise<void>
}

const create = (figure: HTMLElement, actions: HTMLElement, original: string): Workbench => {
  const runButton = actions.querySelector(".run")!
  const output = new Output()
  figure.append(output.element)
  const skipWaits = element("input", { type: "checkbox", checked: true })
  let editor: Editor | undefined
  let running: AbortController | undefined
  const code = () => editor?.code() ?? original
  const complain = (error: unknown) => output.reset((error as Error).message)

  const stop = (): void => {
    running?.abort()
    running = undefined
    runButton.textContent = "Run"
  }

  const start = async (): Promise<void> => {
    stop()
    const { signal } = (running = new AbortController())
    runButton.textContent = "Stop"
    output.reset("Compiling…")
    try {
      const job = { script: await ask("compile", code()), skipWaits: skipWaits.checked }
      await runInSandbox(job, signal, (report) => output.show(report) && stop())
      if (!signal.aborted) output.say("Running…")
    } catch (error) {
      if (signal.aborted) return
      output.show({ kind: "threw", text: (error as Error).message })
      stop()
    }
  }

  const share = async (control: HTMLElement): Promise<void> => {
    const link = new URL(siteUrl(`/playground/#${await encodeProgram(code())}`), location.href)
    if (link.pathname === location.pathname) history.replaceState(null, "", link)
    await copyWith(control, link.href)
  }

  const openEditor = lazily(async (): Promise<Editor> => {
    const { createEditor } = await import("./editor.ts")
    const created = (editor = createEditor(original, start))
    const listing = figure.querySelector("pre")!
    listing.hidden = true
    listing.after(created.element)
    // The marks and notes speak of the book's program, which this may no longer be.
    figure.classList.add("editing")
    actions.before(element("label", {}, skipWaits, "Skip waits"))
    actions.querySelector(".edit")!.replaceWith(
      button("Reset", () => created.replace(original)),
      button("Share", (control) => share(control).catch(complain))
    )
    return created
  })

  return {
    code,
    run: () => {
      if (!running) return void start()
      stop()
      output.say("Stopped.")
    },
    edit: async () => (await openEditor()).focus(),
    followLink: async () => {
      const { replace } = await openEditor()
      const follow = async (): Promise<void> => {
        const shared = await decodeProgram(location.hash)
        if (shared === undefined) return
        stop()
        replace(shared)
        output.reset("This program came from a link. Read it before you run it.")
      }
      addEventListener("hashchange", () => follow().catch(complain))
      await follow().catch(complain)
    }
  }
}

const workbenches = new WeakMap<HTMLElement, Workbench>()

export const workbenchOf = (figure: HTMLElement, actions: HTMLElement, code: string): Workbench => {
  if (!workbenches.has(figure)) workbenches.set(figure, create(figure, actions, code))
  return workbenches.get(figure)!
}
