// Tangled from content/book/pending/Array.mdx (02e424e8)
export {}
