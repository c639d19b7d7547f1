// Tangled from content/book/pending/ConfigProvider.mdx (02e424e8)
export {}
