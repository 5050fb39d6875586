// Turns a list of records into rows, and their fields into columns. Records are grouped at once, but
// a record's row object is created only on demand, and its cells are read from the record during
// layout. Columns are inferred last, when every list and every declared column is known.

import type { Props } from '../../core/base/attributes.js';
import type { Kinds } from '../../core/base/options.js';
import type { Draft } from '../../core/draft/draft.js';
import type { SectionDraft } from '../../core/draft/section-draft.js';
import type { FeatureDefinition } from '../../core/jsx/feature.js';
import { rejectWithGrid } from '../../core/jsx/table-grid.js';
import { checkField } from '../../core/values/field.js';
import { indent } from '../indent/indent.js';
import { addRecords } from './add-records.js';
import type { FieldOptions, LabelsOptions, RowsOfRecords } from './options.js';

const SECTION: Kinds<RowsOfRecords<unknown> & { data?: unknown }> = {
  data: '',
  rowKey: '',
  groupBy: '',
  rowHeaders: '',
  rowProps: 'function',
  childRows: '',
  totalRecords: '',
};

export const LABELS: Kinds<LabelsOptions> = { labels: 'list, object or function' };

function addData(draft: Draft, options: Props, props: Props, section?: SectionDraft): void {
  // Undefined `data` means that it is still loading: the header is rendered already.
  if ('data' in props) addRecords(draft, section ?? draft.section(), options.data ?? [], options);
}

/** Rows from `data`, with their keys, groups and children, and columns from their fields. */
export const records: FeatureDefinition<'records'> = {
  name: 'records',
  needs: [indent],
  options: {
    table: LABELS,
    section: SECTION,
    col: { field: '' },
    inherited: { render: 'function' },
  },
  read: {
    table(draft, options, props) {
      rejectWithGrid(props, LABELS);
      if (props.grid === undefined) addData(draft, options, props);
    },
    section: addData,
    col(_, col, { field }: FieldOptions, place) {
      if (field !== undefined) checkField(field, `The field of ${place}`);
      // A field name is compiled to a reader later, once the records are known.
      if (typeof field === 'function') col.field = field;
      else if (field !== undefined) col.fieldName = `${field}`;
    },
  },
  // A parent's row header also applies to its children, which `scope` cannot express.
  arrange: ({ cols, settings }) => ({
    isIrregular: settings.isTree && cols.shown.some((col) => col.header),
  }),
};
