// Tangled from content/book/pending/Struct.mdx (02e424e8)
export {}
