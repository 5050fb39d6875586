import { remember } from '../../core/base/remember.js';
import { unknownName } from '../../core/grid/describe.js';
import type { Grid } from '../../core/grid/grid.js';
import { isBody, sectionsNamed } from '../../core/grid/grid.js';
import { descendantsOf, findLine, isWithin, leavesOf } from '../../core/grid/lines.js';
import { perList } from '../../core/grid/lists.js';
import type { Cell, Col, Line, List, Row, Section } from '../../core/grid/model.js';
import { positionIn } from '../../core/grid/order.js';
import type { Rule, ShownPosition } from '../../core/grid/rule.js';
import { cellAt } from '../../core/grid/slots.js';

/** The position of a rule's target. A row has no `col`, a column no `row`, and so on. */
export interface Address {
  readonly section?: Section;
  readonly row?: Row;
  readonly col?: Col;
  readonly kind?: string;
  /** The cell, where it owns more than one slot. */
  readonly spanning?: Cell;
}

/** A rule with its row and column names resolved to lines. */
interface ResolvedRule {
  readonly rule: Rule;
  /** The sections that the rule applies to, each with the row that the rule names there. */
  readonly rows: Map<Section, Row>;
  readonly col: Col;
  /** The rule's index among the table's rules. */
  readonly order: number;
}

/** Finds the rules that select an address, without evaluating their `when`. */
export class Matcher {
  readonly #grid: Grid;
  /** The rules that name a row, by that row, and all others under `undefined`. */
  readonly #byRow = new Map<Row | undefined, ResolvedRule[]>();
  /** The columns that cell rules name, by section. */
  readonly #selectedCols = new Map<Section, Set<Col>>();
  readonly #computedCols = new Set<Col>();

  constructor(grid: Grid) {
    this.#grid = grid;
    const { rules = [] } = grid;
    for (const found of rules.flatMap((rule, order) => resolve(rule, order, grid))) {
      const { rule, rows, col } = found;
      for (const row of rule.row === undefined ? [undefined] : rows.values()) {
        remember(this.#byRow, row, () => []).push(found);
      }
      if (rule.target !== 'cell') continue;
      for (const section of rows.keys())
        remember(this.#selectedCols, section, () => new Set()).add(col);
      if ('value' in rule.sets && !this.#computedCols.has(col)) {
        for (const line of descendantsOf(col, [col])) this.#computedCols.add(line);
      }
    }
  }

  /** Whether a rule may set the value of a cell that is addressed to this column. */
  setsValue(col: Col): boolean {
    return this.#computedCols.size > 0 && this.#computedCols.has(col);
  }

  /** Whether a rule may select a cell that is addressed to this column. */
  reaches(col: Col, section: Section): boolean {
    const named = this.#selectedCols.get(section);
    for (let at: Col | undefined = col; named && at; at = at.parent) if (named.has(at)) return true;
    return false;
  }

  select(target: Rule['target'], address: Address): Rule[] {
    let rules = this.#byRow.get(undefined) ?? [];
    for (let row = address.row; row; row = row.parent) {
      const named = this.#byRow.get(row);
      if (named) rules = [...rules, ...named].sort((a, b) => a.order - b.order);
    }
    const selected: Rule[] = [];
    for (const found of rules) {
      if (found.rule.target === target && this.#matches(found, address)) selected.push(found.rule);
    }
    return selected;
  }

  #matches(found: ResolvedRule, address: Address): boolean {
    const { section, row, col } = address;
    const { rule } = found;
    const named = section && found.rows.get(section);
    if (section && !named) return false;
    // Rows that layout adds are in no tree. Only a header band can be selected, by naming its section.
    if (row && row.index < 0 && (rule.section === undefined || isBody(section!))) return false;
    if (row && !isWithin(row, named!)) return false;
    if (col && !isWithin(col, found.col)) return false;
    if (rule.kind !== undefined && rule.kind !== address.kind) return false;
    return !rule.at || rule.at(this.#colPosition(address), this.#rowPosition(address));
  }

  #colPosition({ col, row, spanning }: Address): ShownPosition {
    const { shown } = this.#grid.cols;
    if (!spanning) return positionOf(shown, col);
    const [first] = leavesOf(row!);
    const owns = (other: Col | undefined): boolean => !!other && cellAt(first!, other) === spanning;
    return { index: shown.findIndex(owns), last: owns(shown.at(-1)) };
  }

  #rowPosition({ section, row, spanning }: Address): ShownPosition {
    const shown = section?.rows.shown ?? [];
    if (!spanning) return positionOf(shown, row);
    return {
      index: firstRowsOf(shown).get(spanning) ?? -1,
      last: !!shown.at(-1)?.slots?.includes(spanning),
    };
  }
}

/** The position of the first row of each spanning cell. */
const firstRowsOf = perList((rows: List<Row>) => {
  const found = new Map<Cell, number>();
  for (let y = rows.length; y--; ) {
    for (const cell of rows.at(y)!.slots ?? [])
      if (typeof cell === 'object' && cell.spans) found.set(cell, y);
  }
  return found;
});

function positionOf(shown: List<Line>, line: Line | undefined): ShownPosition {
  // A row target has no column, and a column target no row. On that axis it is both first and last.
  if (!line) return { index: 0, last: true };
  const last = shown.at(-1);
  return { index: positionIn(shown, line), last: !!last && isWithin(last, line) };
}

function resolve(rule: Rule, order: number, grid: Grid): ResolvedRule[] {
  const { section = rule.at ? 'body' : undefined, row = '', col = '' } = rule;
  const sections = sectionsNamed(grid, section, 'rule');
  const rows = new Map<Section, Row>();
  for (const part of sections) {
    const line = findLine(part.rows.root, row);
    if (line) rows.set(part, line);
  }
  // Records may lack the row, and with no records there are no columns. Neither is a misspelling.
  const named = findLine(grid.cols.root, col);
  if (!named && grid.cols.all.length) unknownName('column', col, [grid.cols.root], 'a rule');
  if (!rows.size && row !== '' && !grid.settings.fromRecords) {
    unknownName(
      'row',
      row,
      sections.map((part) => part.rows.root),
      'a rule',
    );
  }
  return named ? [{ rule, rows, col: named, order }] : [];
}
