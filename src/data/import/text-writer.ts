import type { Edge, InheritedStyle } from './inherited-style.js';

/** Joins pieces of text, and collapses the white space between them as a browser does. */
export class TextWriter {
  readonly #pieces: string[] = [];
  /** The separators seen since the last piece. They are written only if more text follows. */
  readonly #edges = new Set<Edge | 'space'>();
  #breaks = 0;
  /** Whether anything but white space was written. */
  hasText = false;

  edge(edge: Edge): void {
    this.#edges.add(edge);
  }

  lineBreak(): void {
    this.#breaks++;
  }

  write(text: string, keeps: InheritedStyle['whiteSpace']): void {
    for (const [at, line] of (keeps === 'none' ? [text] : text.split(/\r?\n/)).entries()) {
      if (at) this.lineBreak();
      if (keeps === 'all') this.#add(line);
      else this.#addCollapsed(line.replace(/[ \t\r\n\f]+/g, ' '));
    }
  }

  #addCollapsed(line: string): void {
    if (line.startsWith(' ')) this.#edges.add('space');
    this.#add(line.replace(/^ | $/g, ''));
    if (line.endsWith(' ')) this.#edges.add('space');
  }

  #add(piece: string): void {
    if (!piece) return;
    this.#pieces.push(this.#gapBefore(piece), piece);
    this.#edges.clear();
    this.#breaks = 0;
    this.hasText ||= /\S/.test(piece);
  }

  #gapBefore(piece: string): string {
    const edges = this.#edges;
    if (this.#breaks || edges.has('block')) return '\n'.repeat(this.#breaks || 1);
    if (!edges.has('cell') && !edges.has('apart')) return edges.has('space') ? ' ' : '';
    // A space can group digits, so two numbers get a tab: 150 and 120 are not 150 120.
    const last = this.#pieces.at(-1)?.trimEnd().slice(-1) ?? '';
    if (/^(\d|)$/.test(last) && /^\s*(\d|$)/.test(piece)) return '\t';
    return edges.has('cell') || edges.has('space') ? ' ' : '';
  }

  get text(): string {
    return this.#pieces.join('').trim();
  }
}
