// Tangled from content/book/pending/Sink.mdx (02e424e8)
export {}
