import { button, copyWith, element } from "./dom.ts"

/** A listing's program, including its folded lines. */
const codeOf = (figure: Element): string =>
  [...figure.querySelectorAll<HTMLElement>("pre .ec-line:not([hidden], .del)")]
    .map((line) => `${line.textContent.replace(/\n$/, "")}\n`)
    .join("")

const equip = (figure: HTMLElement): void => {
  let current = (): string => codeOf(figure)
  const actions = element("div", { className: "actions" })
  const workbench = async () => {
    const { workbenchOf } = await import("../playground/workbench.ts")
    const opened = workbenchOf(figure, actions, codeOf(figure))
    current = opened.code
    return opened
  }
  const failed = (control: HTMLElement) => () => (control.textContent = "Could not load; retry")

  if ("runs" in figure.dataset) {
    const run = button("Run", () => workbench().then((w) => w.run(), failed(run)))
    const edit = button("Edit", () =>
      workbench()
        .then((w) => w.edit())
        .catch(failed(edit))
    )
    run.className = "run"
    edit.className = "edit"
    actions.append(run, edit)
    if (figure.closest("#playground")) {
      workbench()
        .then((opened) => opened.followLink())
        .catch(failed(edit))
    }
  }
  actions.append(button("Copy", (control) => copyWith(control, current())))
  ;(figure.querySelector(".bar") ?? figure.querySelector("figcaption") ?? figure).append(actions)
}

/** Adds the buttons. Hovers, the runner and the editor load when a reader first asks for them. */
export const equipListings = (): void => {
  for (const figure of document.querySelectorAll<HTMLElement>(".listing:not(.signature > *)")) {
    equip(figure)
  }

  for (const type of ["pointermove", "click", "focusin", "keydown"] as const) {
    document.addEventListener(type, (event) => {
      const pre = (event.target as Element).closest?.<HTMLElement>("pre[data-hovers]")
      if (!pre || "ready" in pre.dataset) return
      // Without hovers the listing still reads, and the next event tries again.
      import("./hovers.ts").then(({ activate }) => activate(pre, event)).catch(() => {})
    })
  }
}
