import { hasContent, textOf } from '../../core/base/content.js';
import { TableError } from '../../core/base/errors.js';
import { remember } from '../../core/base/remember.js';
import type { Grid } from '../../core/grid/grid.js';
import { keyOf } from '../../core/grid/lines.js';
import type { Col, Row, Writable } from '../../core/grid/model.js';
import { cellAt } from '../../core/grid/slots.js';
import { isCount, isSameAggregate } from '../../core/values/aggregate.js';
import { identityOf, isMissing } from '../../core/values/value.js';
import { openSheet } from '../../features/rules/open-sheet.js';
import type { Sheet } from '../../features/rules/sheet.js';
import type { SectionPart, SharedColumns } from './combine.js';
import { type Copy, isCopy, isSameResult } from './origin.js';
import type { OperandSnapshot } from './snapshot.js';
import { mixesUnits } from './units.js';

// Decides which headers and footers of a union are merged, and so shown once.

/** A cell of a head or a foot that is not blank. */
interface Entry {
  readonly part: SectionPart;
  readonly cell: Writable<Copy>;
  /** Its column in the union. */
  readonly col: Col;
  /** The names of its row and column in the union. */
  readonly slot: string;
  /** The aggregates and formulas that compute it, if any do. */
  readonly recipe: readonly unknown[];
}

/**
 * Merges heads or feet that repeat the earlier ones or only fill their gaps. Computed cells never count as
 * repeats.
 */
export function mergeEdgeSections(
  parts: readonly SectionPart[],
  columns: SharedColumns,
): SectionPart[] {
  const taken = new Map<string, Entry>();
  return parts.map((part) => {
    const entries = entriesOf(part, columns);
    const agrees = entries.every((entry) => {
      const other = taken.get(entry.slot);
      return !other || (!entry.recipe.length && isSameText(entry, other));
    });
    if (agrees) for (const entry of entries) remember(taken, entry.slot, () => entry);
    return { ...part, by: agrees ? 'name' : undefined };
  });
}

/**
 * Footers that compute the same are merged into one that covers all tables. Otherwise each still totals its
 * own table. `snapshots` includes the tables without a footer, and `bodies` gives the union so far.
 */
export function mergeFooters(
  parts: readonly SectionPart[],
  columns: SharedColumns,
  snapshots: readonly OperandSnapshot[],
  bodies: () => Grid,
): SectionPart[] {
  const entries = parts.flatMap((part) => entriesOf(part, columns));
  let union: Sheet | undefined;
  const wideValue = ({ part, cell }: Entry): unknown => {
    union ??= openSheet(bodies());
    return part.snapshot.operand.wideReader.value(union, cell);
  };
  const firsts = new Map<string, Entry>();
  const canMerge = (entry: Entry): boolean => {
    const { part, cell, slot, recipe } = entry;
    const first = remember(firsts, slot, () => entry);
    if (!recipe.length) return isSameText(entry, first);
    if (!canWiden(part.snapshot.sheet, cell.sourceRow, cell.sourceCol)) return false;
    if (
      !first.recipe.length ||
      !isSameAggregate(cell.total?.aggregate, first.cell.total?.aggregate)
    )
      return false;
    // The text of a function does not tell what it closes over or reads, so its result decides.
    return [entry, first].every(isBuiltIn) || isSameResult(wideValue(entry), wideValue(first));
  };
  const amounts = entries.filter(
    ({ cell, recipe }) => recipe.length && !isCount(cell.total?.aggregate),
  );
  try {
    if (
      !mixesUnits(new Set(amounts.map(({ col }) => col)), snapshots, columns) &&
      entries.every(canMerge)
    ) {
      for (const entry of entries) addPeer(firsts.get(entry.slot)!, entry);
      return parts.map((part) => ({ ...part, by: 'name', coversAllTables: true }));
    }
  } catch (error) {
    // A formula that names a row of its own table has no meaning for the whole.
    if (!(error instanceof TableError && error.code === 'unknown-name')) throw error;
  }
  const separate = mergeEdgeSections(parts, columns);
  for (const { cell } of entries) keptSeparate.add(cell);
  return separate;
}

const isBuiltIn = ({ cell, recipe }: Entry): boolean =>
  recipe.length === 1 && typeof cell.total?.aggregate === 'string';

/** Records a merged cell as a peer of the shown cell, to compare later, unless they are sure to agree. */
function addPeer(first: Entry, { part, cell, recipe }: Entry): void {
  const isSame =
    recipe.length === first.recipe.length && recipe.every((step, at) => step === first.recipe[at]);
  if (cell === first.cell || (isSame && !(cellAt(cell.sourceRow, cell.sourceCol) as Copy)?.peers))
    return;
  const peer = { ...cell, origin: part.snapshot.operand.wideReader };
  first.cell.peers = [...(first.cell.peers ?? []), peer];
}

/** The totals that cover only one table of a union, and must not be widened by a later union. */
const keptSeparate = new WeakSet<object>();

function entriesOf(part: SectionPart, { placeOf }: SharedColumns): Entry[] {
  const { operand, sheet } = part.snapshot;
  return part.of.all.flatMap((row) =>
    operand.grid.cols.all.flatMap((old) => {
      const [cell, col] = [part.of.cells.get(row)![old.index], placeOf(operand, old)];
      if (!cell || !col) return [];
      const recipe = recipeOf(sheet, cell.sourceRow, cell.sourceCol);
      const entry = { part, cell, col, slot: `${keyOf(row)} ${col.index}`, recipe };
      const [content, value] = staticContentOf(entry);
      if (recipe.length || hasContent(content) || !isMissing(value)) return entry;
      // The cell of another table may take a blank slot.
      cell.isBlank = true;
      return [];
    }),
  );
}

function recipeOf(sheet: Sheet, row: Row, col: Col): unknown[] {
  const view = sheet.peek(row, col);
  if (!sheet.isView(view)) return [];
  const cell = cellAt(row, col);
  const given = isCopy(cell)
    ? recipeOf(cell.origin.sourceSheet(sheet), cell.sourceRow, cell.sourceCol)
    : cell?.total
      ? [cell.total.aggregate ?? cell.total.compute]
      : [sheet.given(row, col)].filter((one) => typeof one === 'function');
  const rules = view.candidates.filter((rule) => 'value' in rule.sets && !view.isSpared(rule));
  return [...given, ...rules.map(({ sets }) => sets.value)];
}

/** A pivot's totals need its own records, and frozen or transposed ones no longer follow the rows. */
function canWiden(sheet: Sheet, row: Row, col: Col): boolean {
  const cell = cellAt(row, col);
  if (sheet.grid.frozen || cell?.total?.isOfPivot) return false;
  if (!isCopy(cell)) return true;
  const { origin, sourceRow, sourceCol } = cell;
  return (
    !origin.isTransposed &&
    !keptSeparate.has(cell) &&
    canWiden(origin.sourceSheet(sheet), sourceRow, sourceCol)
  );
}

function staticContentOf({ part, cell, recipe }: Entry): [content?: unknown, value?: unknown] {
  const { sheet } = part.snapshot;
  return recipe.length
    ? []
    : [sheet.content(cell.sourceRow, cell.sourceCol), sheet.value(cell.sourceRow, cell.sourceCol)];
}

function isSameText(one: Entry, other: Entry): boolean {
  if (other.recipe.length) return false;
  const [[a, aValue], [b, bValue]] = [staticContentOf(one), staticContentOf(other)];
  // Elements without text may still differ.
  const isSame = typeof a === 'object' && !textOf(a) ? a === b : textOf(a) === textOf(b);
  return isSame && identityOf(aValue) === identityOf(bValue);
}
