// Tangled from content/book/pending/PubSub.mdx (02e424e8)
export {}
