// Tangled from content/book/pending/Scope.mdx (02e424e8)
export {}
