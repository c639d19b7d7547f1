// Tangled from content/book/pending/Tracer.mdx (02e424e8)
export {}
