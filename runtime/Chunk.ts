// Tangled from content/book/pending/Chunk.mdx (02e424e8)
export {}
