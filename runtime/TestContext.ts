// Tangled from content/book/pending/TestContext.mdx (02e424e8)
export {}
