// Tangled from content/book/pending/TMap.mdx (02e424e8)
export {}
