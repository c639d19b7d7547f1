// Tangled from content/book/pending/GroupBy.mdx (02e424e8)
export {}
