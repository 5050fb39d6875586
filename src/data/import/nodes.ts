/** An element, whether it came from parse5 or from a page. */
export interface SourceNode {
  readonly tag: string;
  attribute(name: string): string | undefined;
  /** The child elements and text nodes. */
  children(): (SourceNode | string)[];
}

/** What is needed of a DOM element, so that the types need no DOM library. */
export interface DomElement {
  readonly nodeName: string;
  readonly childNodes: ArrayLike<{ readonly nodeType: number; readonly nodeValue: string | null }>;
  getAttribute(name: string): string | null;
}

const [ELEMENT, TEXT] = [1, 3];

export const fromDom = (element: DomElement): SourceNode => ({
  tag: element.nodeName.toLowerCase(),
  attribute: (name) => element.getAttribute(name) ?? undefined,
  children: () =>
    Array.from(element.childNodes).flatMap<SourceNode | string>((node) => {
      if (node.nodeType === TEXT) return node.nodeValue!;
      return node.nodeType === ELEMENT ? fromDom(node as unknown as DomElement) : [];
    }),
});

export interface ParsedNode {
  readonly nodeName: string;
  readonly value?: string;
  readonly attrs?: readonly { name: string; value: string }[];
  readonly childNodes?: readonly ParsedNode[];
}

export const fromParsed = ({ nodeName, attrs, childNodes = [] }: ParsedNode): SourceNode => ({
  tag: nodeName.toLowerCase(),
  attribute: (name) => attrs?.find((one) => one.name === name)?.value,
  children: () =>
    childNodes.flatMap<SourceNode | string>(
      (node) => node.value ?? (node.attrs ? fromParsed(node) : []),
    ),
});

/** Every table within a node, including the node itself, in document order. */
export function tablesIn(root: SourceNode): SourceNode[] {
  const tables: SourceNode[] = [];
  // No recursion, since tags that are never closed can nest very deep.
  for (const stack = [root]; stack.length; ) {
    const node = stack.pop()!;
    if (node.tag === 'table') tables.push(node);
    for (const child of node.children().reverse()) if (typeof child !== 'string') stack.push(child);
  }
  return tables;
}
