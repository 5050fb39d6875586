import { formulaOf } from './formula.js';
import type { Edge, InheritedStyle } from './inherited-style.js';
import { contentOf, edgeOf, inheritStyle, isUnshown, PLAIN } from './inherited-style.js';
import { isAnnotation } from './marks.js';
import type { SourceNode } from './nodes.js';
import { TextWriter } from './text-writer.js';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Converts digits and minus signs to superscripts: 10³ must not become 103. */
const toSuperscript = (text: string): string =>
  text.replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]!).replace(/[-−]/g, '⁻');

export interface CellText {
  readonly text: string;
  /** A sort key that an element within the cell carries. */
  readonly sortKey: string | undefined;
}

/** A node to read, or the edge at the end of one. */
type Step =
  | Edge
  | {
      readonly node: SourceNode | string;
      readonly look: InheritedStyle;
      readonly isRaised: boolean;
    };

/** The visible text of an element, or the `alt` texts if the element has only images. */
export function readText(root: SourceNode, outer: InheritedStyle = PLAIN): CellText {
  const [shown, alts] = [new TextWriter(), new TextWriter()];
  let sortKey: string | undefined;
  // No recursion, since tags that are never closed can nest very deep.
  for (const steps: Step[] = [{ node: root, look: outer, isRaised: false }]; steps.length; ) {
    const step = steps.pop()!;
    if (typeof step === 'string') {
      shown.edge(step);
      continue;
    }
    const { node } = step;
    if (typeof node === 'string') {
      if (step.look.isVisible)
        shown.write(step.isRaised ? toSuperscript(node) : node, step.look.whiteSpace);
      continue;
    }
    // Wikis put the key on an element at the start of the cell, often a hidden one.
    if (!shown.hasText) sortKey ??= node.attribute('data-sort-value');
    if (node !== root && (isUnshown(node) || isAnnotation(node))) continue;
    const style = inheritStyle(node, step.look);
    if (style.isVisible && node.tag === 'br') shown.lineBreak();
    if (style.isVisible && node.tag === 'img')
      alts.write(` ${node.attribute('alt') ?? ''}`, 'none');
    const edge = edgeOf(node, step.look);
    if (edge) {
      shown.edge(edge);
      steps.push(edge);
    }
    const isRaised = step.isRaised || node.tag === 'sup';
    for (const child of (formulaOf(node) ?? contentOf(node)).reverse())
      steps.push({ node: child, look: style, isRaised });
  }
  return { text: shown.text || alts.text, sortKey };
}
