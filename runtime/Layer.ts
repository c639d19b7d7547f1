// Tangled from content/book/pending/Layer.mdx (02e424e8)
export {}
