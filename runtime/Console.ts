// Tangled from content/book/pending/Console.mdx (02e424e8)
export {}
