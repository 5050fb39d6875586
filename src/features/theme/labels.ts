import { createTag } from '../../core/base/content.js';
import type { Pass } from '../../core/passes/pass.js';
import { eachRow } from '../../core/passes/pass.js';

/**
 * A cell cannot stick within itself. So each header that spans, each detail and each cell that
 * spans from the first column gets an element that can.
 */
export const labelsPass: Pass = () =>
  eachRow(({ row, boxes, contents }) => {
    boxes.forEach((box, index) => {
      const isWide = box.colSpan > 1 && (!box.x || row.attachedTo);
      if (isWide || (box.tag === 'th' && box.rowSpan * box.colSpan > 1)) {
        const className = box.x ? 'spanwise-label' : 'spanwise-label spanwise-first';
        contents[index] &&= createTag('div', { className }, contents[index]);
      }
    });
  });
