// Tangled from content/book/pending/Brand.mdx (02e424e8)
export {}
