// Tangled from content/book/pending/Schedule.mdx (02e424e8)
export {}
