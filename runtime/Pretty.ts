// Tangled from content/book/pending/Pretty.mdx (02e424e8)
export {}
