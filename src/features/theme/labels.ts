import { createTag } from '../../core/base/content.js';
import type { Pass } from '../../core/passes/pass.js';
import { eachRow } from '../../core/passes/pass.js';

/**
 * To stay visible while its cell scrolls, content needs a sticky element of its own. This pass adds
 * one to each spanning header, each detail and each cell that spans from the first column.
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
