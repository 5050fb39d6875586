// Tables as Markdown and as plain text. Both read a table only through the public `layout`, as a user's emitter would.

export { type MarkdownOptions, toMarkdown } from './to-markdown.js';
export { type TextOptions, toText } from './to-text.js';
