// Tangled from content/book/pending/FiberHandle.mdx (02e424e8)
export {}
