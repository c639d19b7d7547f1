// Tangled from content/book/pending/Queue.mdx (02e424e8)
export {}
