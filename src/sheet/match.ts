import { fail, quote } from '../grid/errors.js';
import {
  type Cell,
  type Grid,
  isBody,
  type Line,
  type Position,
  type Rule,
  type Section,
} from '../grid/grid.js';
import { descendantsOf, findLine, isWithin, leavesOf, unknownName } from '../grid/lines.js';
import { positionIn } from '../grid/order.js';
import { remember } from '../grid/remember.js';

/** The thing that a rule may select. A row has no `col`, a column no `row`, and so on. */
export interface Place {
  readonly section?: Section;
  readonly rowLine?: Line;
  readonly colLine?: Line;
  readonly kind?: string;
  /** The cell, where it owns more than one slot. */
  readonly spanning?: Cell;
}

interface Resolved {
  readonly rule: Rule;
  /** The sections that the rule reaches, each with the row that it names there. */
  readonly rows: Map<Section, Line>;
  readonly col: Line;
}

export const isNamed = (section: Section, name: string | Line): boolean =>
  name === section.rows.root || name === section.type || name === section.name;

/** Tells which rules select a place, short of their `when`. */
export class Matcher {
  private readonly grid: Grid;
  private readonly rules: Resolved[];
  private readonly computed = new Set<Line>();
  private readonly firstRows = new Map<Section, Map<Cell | undefined, number>>();

  constructor(grid: Grid) {
    this.grid = grid;
    this.rules = grid.rules.flatMap((rule) => resolve(rule, grid));
    for (const { rule, col } of this.rules) {
      if (!('value' in rule.sets)) continue;
      for (const line of descendantsOf(col, [col])) this.computed.add(line);
    }
  }

  /** Whether a rule may set the value of a cell that is addressed to this column. */
  setsValue(col: Line): boolean {
    return this.computed.size > 0 && this.computed.has(col);
  }

  /** Whether a rule may select a cell that is addressed to this column. */
  reaches(col: Line, section: Section): boolean {
    return this.rules.some(
      (found) =>
        found.rule.target === 'cell' && found.rows.has(section) && isWithin(col, found.col),
    );
  }

  select(target: Rule['target'], place: Place): Rule[] {
    const selected: Rule[] = [];
    for (const found of this.rules) {
      if (found.rule.target === target && this.matches(found, place)) selected.push(found.rule);
    }
    return selected;
  }

  private matches({ rule, rows, col }: Resolved, place: Place): boolean {
    const { section, rowLine, colLine } = place;
    const row = section && rows.get(section);
    if (section && !row) return false;
    // Rows that layout adds belong to no tree. Of those, only the header band can be asked for.
    if (rowLine && rowLine.index < 0 && (rule.section === undefined || isBody(section!))) {
      return false;
    }
    if (rowLine && !isWithin(rowLine, row!)) return false;
    if (colLine && !isWithin(colLine, col)) return false;
    if (rule.kind !== undefined && rule.kind !== place.kind) return false;
    return !rule.at || rule.at(this.colPosition(place), this.rowPosition(place));
  }

  private colPosition({ colLine, rowLine, spanning }: Place): Position {
    const { shown } = this.grid.cols;
    if (!spanning) return positionOf(shown, colLine);
    const { cells } = rowLine!.children ? leavesOf(rowLine!)[0]! : rowLine!;
    const owns = (col: Line | undefined): boolean => !!col && cells?.[col.index] === spanning;
    return { index: shown.findIndex(owns), last: owns(shown.at(-1)) };
  }

  private rowPosition({ section, rowLine, spanning }: Place): Position {
    const shown = section?.rows.shown ?? [];
    if (!spanning) return positionOf(shown, rowLine);
    const firstRows = remember(this.firstRows, section!, () => {
      const found = new Map<Cell | undefined, number>();
      for (let y = shown.length; y--; ) {
        for (const cell of shown[y]!.cells ?? []) if (cell?.spans) found.set(cell, y);
      }
      return found;
    });
    return {
      index: firstRows.get(spanning) ?? -1,
      last: !!shown.at(-1)?.cells?.includes(spanning),
    };
  }
}

function positionOf(shown: readonly Line[], line: Line | undefined): Position {
  // A whole row has no column, and a whole column no row: it counts as the only one.
  if (!line) return { index: 0, last: true };
  const last = shown.at(-1);
  return { index: positionIn(shown, line), last: !!last && isWithin(last, line) };
}

function resolve(rule: Rule, grid: Grid): Resolved[] {
  const { section = rule.at ? 'body' : undefined, row = '', col = '' } = rule;
  const sections = grid.sections.filter((part) => section === undefined || isNamed(part, section));
  if (!sections.length && typeof section === 'string' && !/^(head|body|foot)$/.test(section)) {
    fail(
      'unknown-name',
      `A rule names the section ${quote(section)}. Use head, body, foot or the name of a body.`,
    );
  }
  const rows = new Map<Section, Line>();
  for (const part of sections) {
    const line = findLine(part.rows.root, row);
    if (line) rows.set(part, line);
  }
  // Data may lack a row today, and with no records it has no columns. Neither is a misspelling.
  const colLine = findLine(grid.cols.root, col);
  if (!colLine && grid.cols.all.length) unknownName('column', col, [grid.cols.root], 'a rule');
  if (!rows.size && row !== '' && !grid.settings.fromRecords) {
    unknownName(
      'row',
      row,
      sections.map((part) => part.rows.root),
      'a rule',
    );
  }
  return colLine ? [{ rule, rows, col: colLine }] : [];
}
