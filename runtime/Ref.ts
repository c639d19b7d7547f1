// Tangled from content/book/pending/Ref.mdx (02e424e8)
export {}
