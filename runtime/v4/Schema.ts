// Tangled from content/book/pending/v4-Schema.mdx (02e424e8)
export {}
