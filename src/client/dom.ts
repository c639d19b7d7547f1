/** An element with children. Strings become text, never markup. */
export const element = <K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]> = {},
  ...children: Array<Node | string>
): HTMLElementTagNameMap[K] => {
  const created = Object.assign(document.createElement(tag), properties)
  created.append(...children)
  return created
}

export const button = (label: string, onClick: (button: HTMLButtonElement) => void) => {
  const created = element("button", { type: "button" }, label)
  created.addEventListener("click", () => onClick(created))
  return created
}

/** Plain text whose `code spans` are shown as code. */
export const withCode = (text: string): Array<Node | string> =>
  text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? element("code", {}, part) : part))

/** A route such as `/api/`, under whatever path the site is served from. */
export const siteUrl = (route: string): string =>
  document.querySelector<HTMLMetaElement>('meta[name="site-base"]')!.content + route.slice(1)

export const fetchFromSite = async (route: string): Promise<Response> => {
  const response = await fetch(siteUrl(route))
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}`)
  return response
}

/** Loads once. A failure is not kept, so the next call tries again. */
export const lazily = <A>(load: () => Promise<A>): (() => Promise<A>) => {
  let loading: Promise<A> | undefined
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined
      throw error
    }))
}

let announcer: HTMLElement | undefined

/** Tells a screen reader of something that happened away from the focus. */
export const announce = (text: string): void => {
  announcer ??= document.body.appendChild(element("div", { className: "sr-only", role: "status" }))
  setTimeout(() => (announcer!.textContent = text), 50)
}

/** Copies text, and says on the button whether that worked. */
export const copyWith = async (control: HTMLElement, text: string | Promise<string>) => {
  const label = (control.dataset.label ??= control.textContent)
  try {
    await navigator.clipboard.writeText(await text)
    control.textContent = "Copied"
  } catch {
    control.textContent = "Not allowed to copy"
  }
  announce(control.textContent)
  setTimeout(() => (control.textContent = label), 1500)
}
