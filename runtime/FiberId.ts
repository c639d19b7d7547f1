// Tangled from content/book/pending/FiberId.mdx (02e424e8)
export {}
