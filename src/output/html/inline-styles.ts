import type { Attributes } from '../../core/base/attributes.js';
import {
  mergeAttributes,
  startSideOf,
  toCssName,
  toStyleObject,
  withClass,
} from '../../core/base/attributes.js';
import { createTag } from '../../core/base/content.js';
import type { Grid } from '../../core/grid/grid.js';
import type { Plan } from '../../core/layout/plan.js';
import type { RowsEditor } from '../../core/passes/pass.js';
import { applyPasses, editRows } from '../../core/passes/pass.js';
import type { PlanOptions } from '../../core/passes/plan-table.js';
import { planTable } from '../../core/passes/plan-table.js';
import { indentAt } from '../../features/indent/levels.js';
import { isTextRow } from '../../features/notes/note.js';
import { classesOf, isThemed } from '../../features/theme/theme.js';

// The light theme in fixed colours and pixels, since mail programs know no variables.
const INK = '#1f1f1f';
const MUTED = '#525252';
const TINT = '#f4f4f4';
const rule = (color: string): string => `1px solid ${color}`;

const TABLE_STYLE = {
  borderCollapse: 'collapse',
  borderBottom: rule(INK),
  backgroundColor: '#ffffff',
  color: INK,
  fontSize: '15px',
  lineHeight: 1.35,
};
const CAPTION_STYLE = { padding: '0 12px 10px', fontSize: '17px', fontWeight: 'bold' };

/** The user's own style wins. */
const under = (style: object, attrs: Attributes | undefined): Attributes =>
  mergeAttributes({ style }, attrs)!;

/** Plans a table whose look needs no style sheet. */
export function planInlineStyles(grid: Grid, options: PlanOptions): Plan {
  const { settings } = grid;
  // With the class, layout marks the numbers and the groups.
  const classes = isThemed(settings) ? undefined : 'spanwise';
  const attrs = under(TABLE_STYLE, withClass(settings.attrs, classes));
  const themed = { ...grid, settings: { ...settings, attrs, scroll: false } };
  const plan = applyPasses(planTable(themed, options), [inlinePass]);
  const textAlign = startSideOf(attrs);
  const preamble = plan.preamble.map((tag) =>
    tag.tag === 'caption'
      ? createTag(tag.tag, under({ ...CAPTION_STYLE, textAlign }, tag.attrs), tag.content)
      : tag,
  );
  return { ...plan, preamble };
}

function inlinePass({ attrs, sheet, stub }: Plan): RowsEditor {
  const start = startSideOf(attrs);
  let last: string | undefined;
  return (rows, { tag, attrs: ofSection }) => {
    let topRule = last === 'thead' || tag === 'tfoot' ? INK : last ? '#8c8c8c' : undefined;
    last = tag;
    return editRows(rows, (laid) => {
      const { row, boxes } = laid;
      const inHead = tag === 'thead';
      // A colour on a cell would hide the one that the user gave its row.
      const given = [ofSection, laid.attrs].map((one) => toStyleObject(one?.style ?? {}));
      const inherited = Object.keys(Object.assign({}, ...given)).map(toCssName);
      boxes.forEach((box, index) => {
        const classes = [...classesOf(laid.attrs), ...classesOf(box.attrs)];
        const is = (name: string): boolean => classes.includes(`spanwise-${name}`);
        const isBold = inHead || is('total') || is('subtotal') || is('heading') || is('row-group');
        const indent = indentAt(row, box.x, stub, sheet.grid.settings);
        const style: Record<string, unknown> = {
          padding: row.role === 'note' ? '2px 12px' : '7px 12px',
          [`padding-${start}`]: indent > 0 && `${12 + 20 * indent}px`,
          'border-top':
            !inHead &&
            (topRule || !isTextRow(row)) &&
            rule(is('total') ? INK : (topRule ?? '#dedede')),
          'background-color':
            box.rowSpan === 1 && (is('subtotal') || classes.includes('even')) && TINT,
          color: (isTextRow(row) || is('empty') || (inHead && !is('group'))) && MUTED,
          'font-size': (inHead || row.role === 'note') && '13px',
          'font-weight': isBold ? 'bold' : box.tag === 'th' && 'normal',
          'text-align': is('number') ? 'right' : is('group') || is('empty') ? 'center' : start,
          'vertical-align': inHead ? 'bottom' : 'top',
          'white-space': box.tag === 'td' && is('number') && 'nowrap',
        };
        for (const name of inherited)
          style[name === 'background' ? 'background-color' : name] = undefined;
        const own = Object.entries(toStyleObject(box.attrs?.style ?? {})).filter(
          ([, value]) => !`${value}`.includes('var(--spanwise-padding-inline'),
        );
        for (const [name, value] of own) {
          // It goes last, where it also wins against a shorthand.
          delete style[toCssName(name)];
          style[toCssName(name)] = value;
        }
        boxes[index] = { ...box, attrs: { ...box.attrs, style }, printed: undefined };
      });
      topRule = undefined;
    });
  };
}
