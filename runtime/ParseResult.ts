// Tangled from content/book/pending/ParseResult.mdx (02e424e8)
export {}
