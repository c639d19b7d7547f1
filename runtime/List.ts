// Tangled from content/book/pending/List.mdx (02e424e8)
export {}
