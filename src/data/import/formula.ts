import { elementsOf } from './inherited-style.js';
import type { SourceNode } from './nodes.js';

type Content = (SourceNode | string)[];

const asSup = (content: Content): SourceNode => ({
  tag: 'sup',
  attribute: () => undefined,
  children: () => [...content],
});
const grouped = (part: SourceNode): Content =>
  elementsOf(part).length > 1 ? ['(', part, ')'] : [part];

/** Flattens MathML to one line, keeping the meaning of its layout: ½ must not become 12. */
export function formulaOf(node: SourceNode): Content | undefined {
  if (!/^m(ath|row|style|frac|sqrt|root|sup|sub|subsup)$/.test(node.tag)) return undefined;
  const parts = elementsOf(node);
  const [first = [], second = [], third = []] = parts.map(grouped);
  switch (node.tag) {
    case 'mfrac':
      return [...first, '/', ...second];
    case 'msqrt':
      return ['√', ...(parts.length > 1 ? ['(', ...parts, ')'] : first)];
    case 'mroot':
      return [asSup(second), '√', ...first];
    case 'msup':
      return [...parts.slice(0, 1), asSup(second)];
    case 'msubsup':
      return [...parts.slice(0, 2), asSup(third)];
    default:
      return parts;
  }
}
