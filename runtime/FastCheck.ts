// Tangled from content/book/pending/FastCheck.mdx (02e424e8)
export {}
