import { fail } from '../base/errors.js';

export const BOUNDARY =
  'A table and its markers must be on the same side of a "use client" boundary.';

/** The subject of error messages about a user's component that returns markers. */
export const A_WRAPPER = 'A component among the markers';

/** The name of each marker, by its component. */
export const MARKERS = new Map<unknown, string>();

/** `Table` reads marker elements and never renders them, so a marker that runs is misplaced. */
function createMarker(name: string): () => never {
  const marker = (): never =>
    fail(
      'invalid-child',
      `<${name}> was rendered outside a <Table>. Put it in one, with only fragments and function components in between. ${BOUNDARY}`,
    );
  marker.displayName = name;
  MARKERS.set(marker, name);
  return marker;
}

// Within the source, `Row` and `Cell` are the types of the model.
export const ColsMarker = createMarker('Cols');
export const ColMarker = createMarker('Col');
export const SectionMarker = createMarker('Section');
export const RowMarker = createMarker('Row');
export const CellMarker = createMarker('Cell');
export const RuleMarker = createMarker('Rule');
export const NoteMarker = createMarker('Note');
