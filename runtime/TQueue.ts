// Tangled from content/book/pending/TQueue.mdx (02e424e8)
export {}
