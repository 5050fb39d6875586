import { isTextOrNumber } from '../../core/base/content.js';
import { fail, failUnlocated, quote } from '../../core/base/errors.js';
import { checkLevels } from '../../core/base/limits.js';
import { nearest } from '../../core/base/names.js';
import type { TreeNode } from '../../core/options/types.js';
import { identityOf } from '../../core/values/value.js';

export type TreeNodes = readonly (TreeNode | string | number)[];

export interface HierarchyNode {
  readonly given: TreeNode;
  /** The node's position in pre-order. As text, it is the key that its records are grouped by. */
  readonly position: number;
  readonly key: string;
  /** From the root to the node itself. */
  readonly path: readonly HierarchyNode[];
  readonly children: readonly HierarchyNode[];
  /** The ids by which a record may refer to the node, shortest first. */
  readonly ids: string[];
}

/** The tree of a pivot's field, indexed by the ids that records use. */
export class Hierarchy {
  readonly roots: readonly HierarchyNode[];
  /** In pre-order. */
  readonly nodes: HierarchyNode[] = [];
  /** The number of levels. */
  height = 1;
  /** `null` marks a name that several nodes share. */
  readonly #byId = new Map<string, HierarchyNode | null>();

  constructor(tree: TreeNodes) {
    this.roots = this.#addNodes(tree, []);
    const byName = new Map<string, HierarchyNode | null>();
    for (const node of this.nodes) {
      const name = nameOf(node);
      byName.set(name, byName.has(name) ? null : node);
      // The nodes of a tree from paths are named by their last segments, but records hold whole paths.
      for (const id of node.given.ids ?? [node.path.map(nameOf).join('/')]) {
        const other = this.#byId.get(id);
        if (other && other !== node)
          fail('invalid-tree', `The tree has two nodes ${quote(id)}. Remove one.`);
        this.#byId.set(id, node);
      }
    }
    for (const [name, node] of byName) if (!this.#byId.has(name)) this.#byId.set(name, node);
    for (const [id, node] of this.#byId) node?.ids.push(id);
    for (const { ids } of this.nodes) ids.sort((a, b) => a.length - b.length);
  }

  ids(): Iterable<string> {
    return this.#byId.keys();
  }

  /** The node with an id. Throws if there is not exactly one. */
  find(given: unknown): HierarchyNode {
    const id = `${identityOf(given)}`;
    const node = this.#byId.get(id);
    if (node) return node;
    if (node === null) {
      failUnlocated(
        'invalid-tree',
        `several nodes of the tree are named ${quote(id)}. Give its whole path.`,
      );
    }
    const near = nearest(id, this.#byId.keys());
    return failUnlocated(
      'unknown-name',
      `the id ${quote(id)} is not in the tree. ${near ? `Did you mean ${quote(near)}?` : 'The tree is empty.'}`,
    );
  }

  #addNodes(siblings: TreeNodes, above: readonly HierarchyNode[]): HierarchyNode[] {
    checkLevels(above.length, 'A tree');
    return siblings.map((one) => {
      const given = typeof one === 'object' ? one : { name: one };
      if (!isTextOrNumber(given?.name) || !Array.isArray(given.children ?? [])) {
        fail('invalid-tree', 'A tree is a list of names, or of { name, label, children }.');
      }
      const [position, path] = [this.nodes.length, [...above]];
      const node = {
        given,
        position,
        key: `${position}`,
        path,
        children: [] as HierarchyNode[],
        ids: [],
      };
      path.push(node);
      this.nodes.push(node);
      this.height = Math.max(this.height, path.length);
      node.children = this.#addNodes(given.children ?? [], path);
      return node;
    });
  }
}

const nameOf = ({ given }: HierarchyNode): string => `${identityOf(given.name)}`;
