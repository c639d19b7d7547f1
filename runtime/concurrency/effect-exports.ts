// Tangled from content/book/pending/Effect-concurrency.mdx (02e424e8)
export {}
