// Tangled from content/book/pending/Config.mdx (02e424e8)
export {}
