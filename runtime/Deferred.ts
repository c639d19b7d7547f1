// Tangled from content/book/pending/Deferred.mdx (02e424e8)
export {}
