// Tangled from content/book/pending/Random.mdx (02e424e8)
export {}
