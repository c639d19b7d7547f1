import { element } from "./dom.ts"

const MARGIN = 8

export const popup: HTMLElement = document.body.appendChild(
  element("div", { id: "hover", role: "tooltip", hidden: true })
)

/** Puts the popup below `target`, or above if there is more room, and always inside the screen. */
export const placeBeside = (target: Element): void => {
  const { clientWidth: width, clientHeight: height } = document.documentElement
  const box = target.getBoundingClientRect()
  const clamp = (value: number, most: number) => Math.max(MARGIN, Math.min(value, most - MARGIN))
  const [above, below] = [clamp(box.top, height), clamp(box.bottom, height)]
  Object.assign(popup.style, { left: "0", top: "0", maxHeight: "" })
  const goesBelow = popup.offsetHeight <= height - below - MARGIN || height - below > above
  const room = (goesBelow ? height - below : above) - MARGIN
  popup.style.maxHeight = `${Math.min(room, popup.offsetHeight)}px`
  popup.style.top = `${goesBelow ? below : above - popup.offsetHeight}px`
  popup.style.left = `${clamp(box.left, width - popup.offsetWidth - 1)}px`
}
