// Tangled from content/book/pending/SynchronizedRef.mdx (02e424e8)
export {}
