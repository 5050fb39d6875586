import { fail } from '../base/errors.js';

export const BOUNDARY =
  'A table and its markers must be on the same side of a "use client" boundary.';

// `Table` reads these elements and never renders them, so one that runs is in the wrong place.
function misplaced(name: string): never {
  return fail(
    'invalid-child',
    `<${name}> was rendered outside a <Table>. Put it in one, with only fragments and function components in between. ${BOUNDARY}`,
  );
}

export const Cols = (): never => misplaced('Cols');
export const Col = (): never => misplaced('Col');
export const Section = (): never => misplaced('Section');
export const Row = (): never => misplaced('Row');
export const Cell = (): never => misplaced('Cell');
export const Note = (): never => misplaced('Note');
export const Rule = (): never => misplaced('Rule');

export const MARKERS_BY_NAME = { Cols, Col, Section, Row, Cell, Rule, Note };

export const MARKERS: ReadonlyMap<unknown, string> = new Map(
  /* @__PURE__ */ Object.entries(MARKERS_BY_NAME).map(([name, type]) => [type, name]),
);
