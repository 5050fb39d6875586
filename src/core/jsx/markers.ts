import { fail } from '../base/errors.js';

export const BOUNDARY =
  'A table and its markers must be on the same side of a "use client" boundary.';

// `Table` reads marker elements and never renders them, so a marker that runs is misplaced.
function misplaced(name: string): never {
  return fail(
    'invalid-child',
    `<${name}> was rendered outside a <Table>. Put it in one, with only fragments and function components in between. ${BOUNDARY}`,
  );
}

const Cols = (): never => misplaced('Cols');
const Col = (): never => misplaced('Col');
const Section = (): never => misplaced('Section');
const Row = (): never => misplaced('Row');
const Cell = (): never => misplaced('Cell');
const Note = (): never => misplaced('Note');
const Rule = (): never => misplaced('Rule');

// Within the source, `Row` and `Cell` are the types of the model.
export {
  Cell as CellMarker,
  Col as ColMarker,
  Cols as ColsMarker,
  Note as NoteMarker,
  Row as RowMarker,
  Rule as RuleMarker,
  Section as SectionMarker,
};

export const MARKERS_BY_NAME = { Cols, Col, Section, Row, Cell, Rule, Note };

/** The name of each marker, by its component. */
export const MARKERS: ReadonlyMap<unknown, string> = new Map(
  /* @__PURE__ */ Object.entries(MARKERS_BY_NAME).map(([name, type]) => [type, name]),
);
