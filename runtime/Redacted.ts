// Tangled from content/book/pending/Redacted.mdx (02e424e8)
export {}
