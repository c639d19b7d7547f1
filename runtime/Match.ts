// Tangled from content/book/pending/Match.mdx (02e424e8)
export {}
