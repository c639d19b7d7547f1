// Tangled from content/book/pending/HashSet.mdx (02e424e8)
export {}
