// Tangled from content/book/pending/STM.mdx (02e424e8)
export {}
