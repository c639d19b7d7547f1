/** A route such as `/api/`, on a site that is served under `base`, such as `/docs/`. */
export const under = (base: string, route: string): string => base.replace(/\/$/, "") + route

const ROOTED = /(<(?:a|img|form|source|video)\s(?:[^<>]*?\s)?(?:href|src|action)=")(\/(?!\/)[^"]*)/g

/** Pages link from the site's root. Astro's own assets are the only links that know the base. */
export const rebaseLinks = (html: string, base: string): string =>
  html.replace(ROOTED, (whole, tag: string, url: string) =>
    url.startsWith(under(base, "/_astro/")) ? whole : tag + under(base, url)
  )
