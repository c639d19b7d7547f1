// Tangled from content/book/pending/Clock.mdx (02e424e8)
export {}
