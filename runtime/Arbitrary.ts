// Tangled from content/book/pending/Arbitrary.mdx (02e424e8)
export {}
