// Tangled from content/book/pending/SubscriptionRef.mdx (02e424e8)
export {}
