// Tangled from content/book/pending/Equivalence.mdx (02e424e8)
export {}
