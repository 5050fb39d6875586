import type { Attributes } from '../../core/base/attributes.js';
import {
  mergeAttributes,
  startSideOf,
  toCssName,
  toStyleObject,
  withClass,
} from '../../core/base/attributes.js';
import { createTag, isMarkup } from '../../core/base/content.js';
import type { Grid } from '../../core/grid/grid.js';
import { withSettings } from '../../core/grid/grid.js';
import type { Plan } from '../../core/layout/plan.js';
import { MARKS } from '../../core/passes/marks.js';
import type { RowsEditor } from '../../core/passes/pass.js';
import { applyPasses, editRows } from '../../core/passes/pass.js';
import type { PlanOptions } from '../../core/passes/plan-table.js';
import { planTable } from '../../core/passes/plan-table.js';
import { indentAt } from '../../features/indent/levels.js';
import { isTextRow } from '../../features/notes/note.js';
import { EVENT_CLASS, EVENT_COLOR, EVENT_PROPERTY } from '../../features/theme/blocks.js';
import { classesOf, isThemed } from '../../features/theme/theme.js';

// The light theme in fixed colours and pixels, since mail clients do not support CSS variables.
const INK = '#1f1f1f';
const MUTED = '#525252';
const RULE = '#8c8c8c';
const TINT = '#f4f4f4';
const border = (color: string): string => `1px solid ${color}`;

const TABLE_STYLE = {
  borderCollapse: 'collapse',
  borderBottom: border(INK),
  backgroundColor: '#ffffff',
  color: INK,
  fontSize: '15px',
  lineHeight: 1.35,
};
const CAPTION_STYLE = { padding: '0 12px 10px', fontSize: '17px', fontWeight: 'bold' };
const SUBTITLE_STYLE = { color: MUTED, fontSize: '14px', fontWeight: 'normal' };

/** Mail clients cannot mix colours, so an event's own colour is only in the bar at its side. */
const eventStyle = (attrs: Attributes | undefined, start: string): object => ({
  'background-color': TINT,
  border: '2px solid #ffffff',
  [`border-${start}`]: `4px solid ${toStyleObject(attrs?.style ?? {})[EVENT_PROPERTY] ?? EVENT_COLOR}`,
});

/** The user's own style wins. */
const withDefaultStyle = (style: object, attrs: Attributes | undefined): Attributes =>
  mergeAttributes({ style }, attrs)!;

const withStyledSubtitle = (caption: unknown): unknown[] =>
  [caption]
    .flat()
    .map((part) =>
      isMarkup(part) && part.html === undefined && part.attrs === MARKS.subtitle
        ? createTag(part.tag, withDefaultStyle(SUBTITLE_STYLE, part.attrs), part.content)
        : part,
    );

/** Plans a table that needs no style sheet. */
export function planInlineStyles(grid: Grid, options: PlanOptions): Plan {
  const { settings } = grid;
  // The class turns on the theme's pass, which marks number cells and group headers.
  const classes = isThemed(settings) ? undefined : 'spanwise';
  const attrs = withDefaultStyle(TABLE_STYLE, withClass(settings.attrs, classes));
  const themed = withSettings(grid, { attrs, scroll: false });
  const plan = applyPasses(planTable(themed, options), [inlinePass]);
  const textAlign = startSideOf(attrs);
  const preamble = plan.preamble.map((tag) =>
    tag.tag === 'caption'
      ? createTag(
          tag.tag,
          withDefaultStyle({ ...CAPTION_STYLE, textAlign }, tag.attrs),
          withStyledSubtitle(tag.content),
        )
      : tag,
  );
  return { ...plan, preamble };
}

function inlinePass({ attrs, sheet, stub }: Plan): RowsEditor {
  const start = startSideOf(attrs);
  const isGrid = classesOf(attrs).includes('spanwise-grid');
  let last: string | undefined;
  return (rows, { tag, attrs: sectionAttrs }) => {
    let topBorder = last === 'thead' || tag === 'tfoot' ? INK : last ? RULE : undefined;
    last = tag;
    return editRows(rows, (planRow) => {
      const { row, boxes } = planRow;
      const inHead = tag === 'thead';
      // A colour on a cell would hide the one that the user gave its row.
      const given = [sectionAttrs, planRow.attrs].map((one) => toStyleObject(one?.style ?? {}));
      const inherited = Object.keys(Object.assign({}, ...given)).map(toCssName);
      boxes.forEach((box, index) => {
        const classes = [...classesOf(planRow.attrs), ...classesOf(box.attrs)];
        const has = (name: string): boolean => classes.includes(`spanwise-${name}`);
        const isBold =
          inHead ||
          row.role === 'calculated' ||
          has('total') ||
          has('subtotal') ||
          has('heading') ||
          has('row-group');
        const indent = indentAt(row, box.x, stub, sheet.grid.settings);
        const style: Record<string, unknown> = {
          padding: row.role === 'note' ? '2px 12px' : '7px 12px',
          [`padding-${start}`]: indent > 0 && `${12 + 20 * indent}px`,
          'border-top':
            !inHead &&
            (topBorder || !isTextRow(row)) &&
            border(has('total') ? INK : (topBorder ?? '#dedede')),
          'background-color':
            box.rowSpan === 1 && (has('subtotal') || classes.includes('even')) && TINT,
          color: (isTextRow(row) || has('empty') || (inHead && !has('group'))) && MUTED,
          'font-size': (inHead || row.role === 'note') && '13px',
          'font-weight': isBold ? 'bold' : box.tag === 'th' && 'normal',
          'text-align': has('number') ? 'right' : has('group') || has('empty') ? 'center' : start,
          'vertical-align': inHead ? 'bottom' : 'top',
          'white-space': box.tag === 'td' && has('number') && 'nowrap',
        };
        if (isGrid) Object.assign(style, { 'border-top': undefined, border: border(RULE) });
        if (classes.includes(EVENT_CLASS)) Object.assign(style, eventStyle(box.attrs, start));
        for (const name of inherited)
          style[name === 'background' ? 'background-color' : name] = undefined;
        const own = Object.entries(toStyleObject(box.attrs?.style ?? {})).filter(
          ([, value]) => !`${value}`.includes('var(--spanwise-padding-inline'),
        );
        for (const [name, value] of own) {
          // Reinsert the declaration last, so that it also overrides a shorthand.
          delete style[toCssName(name)];
          style[toCssName(name)] = value;
        }
        boxes[index] = { ...box, attrs: { ...box.attrs, style }, printed: undefined };
      });
      topBorder = undefined;
    });
  };
}
