// Tangled from content/book/pending/Cache.mdx (02e424e8)
export {}
