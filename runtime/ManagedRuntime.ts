// Tangled from content/book/pending/ManagedRuntime.mdx (02e424e8)
export {}
