// Tangled from content/book/pending/Predicate.mdx (02e424e8)
export {}
