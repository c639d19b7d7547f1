// Tangled from content/book/pending/TestClock.mdx (02e424e8)
export {}
