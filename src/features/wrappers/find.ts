import type { Element } from '../../core/base/content.js';
import { isElement, isIterable } from '../../core/base/content.js';
import { readIterable } from '../../core/base/list.js';
import { CellMarker, MARKERS, NoteMarker } from '../../core/jsx/markers.js';
import type { NodeKinds } from '../../core/jsx/walk.js';
import { isFragment, isWrapper, keySegmentOf } from '../../core/jsx/walk.js';

/**
 * Reports the outermost wrappers among `children` with their key paths, in the order in which `walk`
 * visits them. This runs for every table, so cells are skipped after a single type check.
 */
export function findWrappers(
  children: unknown,
  path: string,
  kinds: NodeKinds,
  found: (wrapper: Element, path: string) => void,
): void {
  const nodes = Array.isArray(children) ? children : [children];
  for (let index = 0; index < nodes.length; index++) {
    if (nodes[index]?.type === CellMarker) continue;
    const node: unknown = kinds.fromServer
      ? kinds.fromServer(nodes[index], '<Table>')
      : nodes[index];
    if (isElement(node)) {
      const own = path + keySegmentOf(node, index);
      if (MARKERS.has(node.type) || isFragment(node.type, kinds.Fragment)) {
        if (node.type !== CellMarker && node.type !== NoteMarker)
          findWrappers(node.props.children, own, kinds, found);
      } else if (isWrapper(node.type, kinds)) found(node, own);
    } else if (isIterable(node)) {
      findWrappers(readIterable(node, 'Children'), `${path}/${index}`, kinds, found);
    }
  }
}
