// Tangled from content/book/pending/FiberRef.mdx (02e424e8)
export {}
