// Tables as Markdown and as plain text. Both are built on the public `layout` alone, as an emitter of a user's would be.

export { type MarkdownOptions, toMarkdown } from './to-markdown.js';
export { type TextOptions, toText } from './to-text.js';
