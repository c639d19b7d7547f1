import { describeBook } from "./book-cases.ts"

describeBook("effect")
