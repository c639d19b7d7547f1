// Tangled from content/book/pending/Stream.mdx (02e424e8)
export {}
