// Tangled from content/book/pending/Number.mdx (02e424e8)
export {}
