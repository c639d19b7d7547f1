// Tangled from content/book/pending/Order.mdx (02e424e8)
export {}
