// Tangled from content/book/pending/Data.mdx (02e424e8)
export {}
