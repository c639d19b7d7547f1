// Tangled from content/book/pending/Tuple.mdx (02e424e8)
export {}
