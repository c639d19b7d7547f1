import type { HoverFile } from "../literate/render/hover-file.ts"
import { announce, element, fetchFromSite } from "./dom.ts"
import { hoverCard } from "./hover-card.ts"
import { placeBeside, popup } from "./popup.ts"

const DELAY = 200

const texts = new WeakMap<Element, HoverFile["texts"][number]>()
const loading = new WeakMap<Element, Promise<void>>()
let shown: Element | undefined
let pointedAt: Element | undefined
let timer: ReturnType<typeof setTimeout> | undefined

const show = (name: Element | undefined): void => {
  clearTimeout(timer)
  shown?.classList.remove("shown")
  shown = name
  popup.hidden = !name
  if (!name) return
  const [type, docs] = texts.get(name)!
  name.classList.add("shown")
  popup.replaceChildren(hoverCard(type, docs))
  placeBeside(name)
}

/** The delay lets a pointer cross other names on its way into the popup. */
const showSoon = (name: Element | undefined): void => {
  if (name === pointedAt) return
  pointedAt = name
  clearTimeout(timer)
  if (name !== shown) timer = setTimeout(show, DELAY, name)
}

/** A finger that moves is scrolling, and a mouse with a button down is selecting. */
const isMouse = (event: MouseEvent): boolean =>
  (event as PointerEvent).pointerType !== "touch" && event.buttons === 0

const nameAt = (target: EventTarget | null): Element | undefined =>
  (target as Element | null)?.closest?.(".name") ?? undefined

/** Wraps part of a line in an element, if that part lies within one token. */
const wrap = (line: Element, character: number, length: number): Element | undefined => {
  const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT)
  for (let start = character; walker.nextNode();) {
    const text = walker.currentNode as Text
    if (start < text.length) {
      if (start + length > text.length) return undefined
      const part = text.splitText(start)
      part.splitText(length)
      const name = element("span", { className: "name" })
      part.replaceWith(name)
      name.append(part)
      return name
    }
    start -= text.length
  }
  return undefined
}

const load = async (pre: HTMLElement): Promise<void> => {
  const file: HoverFile = await (await fetchFromSite(`/hovers/${pre.dataset.hovers}.json`)).json()
  const lines = pre.querySelectorAll(".ec-line")
  for (const [line, character, length, text] of file.spans) {
    const name = lines[line] && wrap(lines[line], character, length)
    if (name) texts.set(name, file.texts[text])
  }
  pre.dataset.ready = ""
}

const STEPS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }

/** Enter starts at the first name. Until then the arrows scroll, as they do anywhere. */
const onKey = (pre: Element, event: KeyboardEvent): void => {
  if (event.target !== pre || event.altKey || event.ctrlKey || event.metaKey) return
  const names = [...pre.querySelectorAll(".name:not(details:not([open]) *)")]
  const at = shown ? names.indexOf(shown) : -1
  const step = at < 0 ? Number(event.key === "Enter") : STEPS[event.key]
  if (!step) return
  event.preventDefault()
  const ahead = step > 0 ? names.slice(at + 1) : names.slice(0, at).reverse()
  const changesLine = event.key === "ArrowDown" || event.key === "ArrowUp"
  const next = ahead.find(
    (n) => !changesLine || n.closest(".ec-line") !== shown!.closest(".ec-line")
  )
  if (!next) return
  next.scrollIntoView({ block: "nearest", inline: "nearest" })
  show(next)
  announce(texts.get(next)!.join(". "))
}

/** Fetches a listing's hovers, and then answers the event that asked for them. */
export const activate = async (pre: HTMLElement, event: Event): Promise<void> => {
  if (!loading.has(pre))
    loading.set(
      pre,
      load(pre).finally(() => loading.delete(pre))
    )
  await loading.get(pre)
  if (event instanceof KeyboardEvent) {
    onKey(pre, event)
  } else if (event instanceof MouseEvent) {
    const name = nameAt(document.elementFromPoint(event.clientX, event.clientY))
    if (event.type === "click") show(name)
    else if (isMouse(event) && pre.matches(":hover")) showSoon(name)
  } else if (event.type === "focusin" && pre.matches(":focus-visible")) {
    announce("Press Enter, then the arrow keys, to hear the type of each name.")
  }
}

document.addEventListener("pointermove", (event) => {
  if (isMouse(event)) showSoon(popup.contains(event.target as Node) ? shown : nameAt(event.target))
})
document.addEventListener("click", (event) => {
  if (popup.contains(event.target as Node)) return
  show(getSelection()?.isCollapsed === false ? undefined : nameAt(event.target))
})
document.addEventListener("keydown", (event) => {
  const pre = (event.target as Element).closest("pre[data-ready]")
  if (event.key === "Escape" || event.key === "Tab") show(undefined)
  else if (pre) onKey(pre, event)
})
const follow = (event: Event): void => {
  if (!shown || event.target === popup) return
  const { top, bottom } = shown.getBoundingClientRect()
  if (bottom <= 0 || top >= innerHeight) show(undefined)
  else placeBeside(shown)
}
addEventListener("scroll", follow, { capture: true, passive: true })
addEventListener("resize", follow)
