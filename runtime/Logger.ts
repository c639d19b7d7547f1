// Tangled from content/book/pending/Logger.mdx (02e424e8)
export {}
