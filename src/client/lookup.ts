import { rank } from "./lookup-rank.ts"

/** Makes the list of changes searchable. The query is kept in the address, as `?q=`. */
export const connect = (root: HTMLElement): void => {
  const form = root.querySelector("form")!
  const field = root.querySelector("textarea")!
  const list = root.querySelector("ul")!
  const rows = [...list.querySelectorAll("li")].map((item) => ({
    item,
    names: [...item.querySelectorAll(".names code")].map((code) => code.textContent),
    errors: item.dataset.errors?.split("\n") ?? [],
    text: item.textContent
  }))

  let best: HTMLElement | undefined
  const show = (): void => {
    const hits = field.value.trim() === "" ? undefined : rank(field.value, rows)
    list.replaceChildren(...(hits?.map(({ row }) => row) ?? rows).map(({ item }) => item))
    const links = [...(hits?.[0]?.row.item.querySelectorAll("a") ?? [])]
    best = links.find(({ id }) => id === hits![0].name) ?? links[0]
    form.querySelector("p")!.textContent = !hits
      ? `${rows.length} changes, silent ones first.`
      : hits.length === 0
        ? "Nothing matches. If the error names no export, try the name on the line that it points to."
        : `${hits.length} found. Enter opens the first.`
  }

  field.addEventListener("input", () => {
    show()
    const query = field.value.trim().slice(0, 500)
    history.replaceState(
      null,
      "",
      query ? `?${new URLSearchParams({ q: query })}` : location.pathname
    )
  })
  field.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.shiftKey || event.isComposing) return
    event.preventDefault()
    best?.click()
  })
  field.value = new URLSearchParams(location.search).get("q") ?? ""
  form.hidden = false
  show()
  // Showing the form has moved whatever the address points to.
  root.querySelector(":target")?.scrollIntoView()
}
