// Tangled from content/book/pending/Runtime.mdx (02e424e8)
export {}
