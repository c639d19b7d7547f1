// Tangled from content/book/pending/LogLevel.mdx (02e424e8)
export {}
