// Tangled from content/book/pending/HashMap.mdx (02e424e8)
export {}
