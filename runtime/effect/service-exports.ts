// Tangled from content/book/pending/Effect-services.mdx (02e424e8)
export {}
