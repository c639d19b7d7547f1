// Tangled from content/book/pending/TRef.mdx (02e424e8)
export {}
