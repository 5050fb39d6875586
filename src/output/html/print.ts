import type { Attributes } from '../../core/base/attributes.js';
import type { Callback } from '../../core/base/callback.js';
import { isEmpty, isMarkup } from '../../core/base/content.js';
import { failUnlocated, locate } from '../../core/base/errors.js';
import { escapeHtml } from '../../core/base/escape.js';
import { flatten } from '../../core/base/flatten.js';
import type { Box, Plan, PlanRow } from '../../core/layout/plan.js';
import { colOf } from '../../core/layout/plan.js';
import { printAttributes } from './attributes.js';

/** Turns an element into HTML: `renderToStaticMarkup` in React, `render` in Preact. */
export type RenderNode = Callback<[node: unknown], string>;

const openTag = ({ tag, attrs }: Box): string => `<${tag}${printAttributes(attrs)}>`;

/** Prints the parts of a plan as HTML. */
export class HtmlPrinter {
  readonly #plan: Plan;
  readonly #renderNode: RenderNode | undefined;

  constructor(plan: Plan, renderNode: RenderNode | undefined) {
    this.#plan = plan;
    this.#renderNode = renderNode;
  }

  /** Everything before the first section. */
  opening(): string {
    const { region, attrs, preamble } = this.#plan;
    try {
      return `${region ? this.open('div', region) : ''}${this.open('table', attrs)}${this.#content(preamble)}`;
    } catch (error) {
      throw locate(error, 'the table or its caption');
    }
  }

  closing(): string {
    return this.#plan.region ? '</table></div>' : '</table>';
  }

  open(tag: string, attrs: Attributes | undefined): string {
    try {
      return `<${tag}${printAttributes(attrs)}>`;
    } catch (error) {
      throw locate(error, `a <${tag}>`);
    }
  }

  row(planRow: PlanRow): string {
    const { attrs, boxes, contents } = planRow;
    let index = -1;
    try {
      let html = attrs ? `<tr${printAttributes(attrs)}>` : '<tr>';
      let last: Box['tag'] | undefined;
      for (index = 0; index < boxes.length; index++) {
        const box = boxes[index]!;
        const content = contents[index];
        // Two concatenations for each cell are faster than three, so `</td>` is cached with the next
        // start tag.
        if (last === 'td') {
          box.printed ??= flatten(`</td>${openTag(box)}`);
          html += box.printed;
        } else {
          html += last ? `</th>${openTag(box)}` : openTag(box);
        }
        html += typeof content === 'string' ? escapeHtml(content) : this.#content(content);
        last = box.tag;
      }
      return last ? `${html}</${last}></tr>` : `${html}</tr>`;
    } catch (error) {
      const { sheet } = this.#plan;
      const col = boxes[index] && colOf(this.#plan, planRow, boxes[index]!);
      throw locate(error, sheet.describe(planRow.row, col ?? sheet.grid.cols.root));
    }
  }

  #content(content: unknown): string {
    if (typeof content === 'number') return `${content}`;
    if (typeof content === 'string') return escapeHtml(content);
    if (isEmpty(content)) return '';
    if (Array.isArray(content)) return content.map((item) => this.#content(item)).join('');
    if (isMarkup(content)) {
      if (content.html !== undefined) return content.html;
      const open = this.open(content.tag, content.attrs);
      return content.tag === 'col'
        ? open
        : `${open}${this.#content(content.content)}</${content.tag}>`;
    }
    if (!this.#renderNode) {
      failUnlocated(
        'invalid-value',
        'the content is an element. Pass renderNode: renderToStaticMarkup from react-dom/server, or render from preact-render-to-string.',
      );
    }
    return this.#renderNode(content);
  }
}
