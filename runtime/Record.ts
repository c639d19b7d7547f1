// Tangled from content/book/pending/Record.mdx (02e424e8)
export {}
