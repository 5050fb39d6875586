// The released members of each public type. One may be added here, and none may ever leave.
import type * as core from 'spanwise';
import type { CsvOptions } from 'spanwise/csv';
import type { FromHtmlOptions } from 'spanwise/html';
import type * as jsx from 'spanwise/preact';
import type {
  ColumnFilter,
  InteractiveTableProps,
  InteractiveView,
  SourceReply,
  SourceRequest,
  TableState,
  TableWords,
} from 'spanwise/preact/interactive';
import type * as pivots from 'spanwise/preact/pivot';
import type { VirtualTableProps } from 'spanwise/preact/virtual';
import type { PaginateOptions, PrintOptions, PrintWords } from 'spanwise/print';
import type {
  SqlDrill,
  SqlRecords,
  SqlRecordsOptions,
  SqlSource,
  SqlSourceOptions,
} from 'spanwise/sql';
import type { MarkdownOptions, TextOptions } from 'spanwise/text';
import type { Language } from 'spanwise/words';
import type { XlsxOptions } from 'spanwise/xlsx';

declare function has<Type>(...members: (keyof Type)[]): void;

has<core.TableOptions>(
  'caption',
  'corner',
  'empty',
  'locale',
  'timeZone',
  'linkHeaders',
  'scroll',
  'totalLabel',
  'subtotalLabel',
  'subtotals',
);
has<core.RecordsOptions<object>>(
  'id',
  'className',
  'attributes',
  'rules',
  'cols',
  'labels',
  'rowKey',
  'groupBy',
  'rowHeaders',
  'stripes',
  'caption',
);
has<core.RowsOptions>(
  'id',
  'className',
  'attributes',
  'rules',
  'head',
  'foot',
  'rowHeaders',
  'cols',
  'kinds',
  'stripes',
  'caption',
);
has<core.MatrixOptions>(
  'id',
  'className',
  'attributes',
  'rules',
  'rows',
  'cols',
  'values',
  'format',
  'stripes',
  'caption',
);
has<core.PivotOptions>(
  'id',
  'className',
  'attributes',
  'rules',
  'rows',
  'cols',
  'values',
  'totals',
  'subtotals',
  'stripes',
  'caption',
);
has<Extract<core.PivotValue, { name?: string; aggregate?: unknown }>>(
  'field',
  'aggregate',
  'format',
  'label',
  'name',
);
has<Extract<core.GroupField, { field: unknown }>>('field', 'label', 'order', 'labels', 'format');
has<core.StreamOptions<object>>(
  'cols',
  'labels',
  'rowHeaders',
  'stripes',
  'renderNode',
  'sortLinks',
  'caption',
);
has<core.HtmlOptions>('renderNode', 'sortLinks');
has<core.SortLinks>('href', 'col', 'direction', 'minRows');
has<core.SortBy>('col', 'direction');
has<core.TreeNode>('name', 'label', 'children', 'data');
has<core.Handle>('td', 'th', 'tdOpenEnd', 'thOpenEnd', 'tdMultiple', 'thMultiple');
has<core.SectionBuilder>(
  'addRowName',
  'addRowNames',
  'addRowGroup',
  'addRow',
  'addRowIfNotExists',
  'rowHandle',
  'colHandle',
  'td',
  'th',
  'tdOpenEnd',
  'thOpenEnd',
  'addClass',
  'setAttribute',
  'addRowClass',
  'addRowClasses',
  'setRowAttribute',
  'addRowStriping',
  'addColClass',
  'addColClasses',
  'setColAttribute',
  'addCellClass',
  'setCellAttribute',
  'rule',
  'grid',
  'render',
);
has<core.TableBuilder>(
  'addColName',
  'addColNames',
  'addColGroup',
  'cols',
  'setColOrder',
  'caption',
  'thead',
  'tfoot',
  'tbody',
  'headRow',
  'body',
  'head',
  'foot',
  'rowHeaders',
  'td',
);
has<core.Query>(
  'where',
  'whereNot',
  'whereCols',
  'whereNotCols',
  'select',
  'omit',
  'limit',
  'limitCols',
  'sortBy',
  'transpose',
  'join',
  'union',
  'rasterize',
  'count',
  'concat',
  'grid',
);
has<Extract<core.RuleOptions, { target?: 'cell' }>>(
  'target',
  'row',
  'col',
  'section',
  'at',
  'kind',
  'when',
  'define',
  'value',
  'content',
  'format',
  'tag',
  'skip',
  'rowSpan',
  'colSpan',
  'className',
  'style',
  'attributes',
);
has<core.CellView>(
  'value',
  'record',
  'kind',
  'header',
  'total',
  'row',
  'col',
  'section',
  'table',
  'get',
);
has<core.LineView>(
  'name',
  'path',
  'label',
  'index',
  'count',
  'data',
  'record',
  'group',
  'previous',
  'next',
  'cells',
  'table',
  'cell',
  'value',
  'sum',
  'aggregate',
  'get',
);
has<core.SectionView>('type', 'name', 'rows', 'table', 'row', 'get');
has<core.TableView>('rows', 'cols', 'row', 'col', 'cell', 'section', 'aggregate', 'get');
has<core.Layout>('attributes', 'caption', 'width', 'stub', 'sections');
has<core.LayoutSection>('tag', 'name', 'attributes', 'rows');
has<core.LayoutRow>('attributes', 'cells');
has<core.LayoutCell>('tag', 'x', 'rowSpan', 'colSpan', 'attributes', 'content', 'value');
has<jsx.TableProps>(
  'data',
  'grid',
  'transform',
  'rules',
  'sortLinks',
  'cols',
  'labels',
  'rowKey',
  'groupBy',
  'rowHeaders',
  'stripes',
  'caption',
  'corner',
  'empty',
  'locale',
  'timeZone',
  'linkHeaders',
  'scroll',
  'totalLabel',
  'subtotalLabel',
  'subtotals',
);
has<jsx.ColsProps>('names', 'tree', 'order');
has<jsx.ColProps>(
  'name',
  'label',
  'labelProps',
  'hidden',
  'data',
  'width',
  'className',
  'cellProps',
  'header',
  'field',
  'render',
  'format',
  'total',
  'merge',
  'kind',
  'sortable',
);
has<jsx.SectionProps>(
  'type',
  'name',
  'rows',
  'tree',
  'data',
  'rowKey',
  'groupBy',
  'rowHeaders',
  'stripes',
);
has<jsx.RowProps>('name', 'label', 'labelProps', 'hidden', 'data', 'total');
has<jsx.CellProps>('row', 'col', 'header', 'openEnd', 'rowSpan', 'colSpan', 'value', 'kind');
has<InteractiveTableProps>(
  'sortable',
  'filterable',
  'pageSize',
  'foldable',
  'hideable',
  'state',
  'defaultState',
  'onStateChange',
  'rowCount',
  'words',
  'data',
);
has<TableState>('sort', 'filter', 'page', 'foldedRows', 'foldedCols', 'hiddenCols');
has<TableWords>(
  'filter',
  'columns',
  'pages',
  'previous',
  'next',
  'noMatches',
  'pageStatus',
  'rowStatus',
);
has<CsvOptions>('separator', 'bom', 'spans');
has<XlsxOptions>('sheet');
has<Record<core.TableErrorCode, 0>>(
  'callback',
  'collision',
  'cycle',
  'duplicate-name',
  'invalid-attribute',
  'invalid-child',
  'invalid-name',
  'invalid-option',
  'invalid-request',
  'invalid-selector',
  'invalid-span',
  'invalid-tree',
  'invalid-value',
  'limit',
  'missing-peer',
  'unknown-name',
);
has<core.TableOptions>('captionProps', 'outline', 'sortGroups', 'numberFormat', 'missing', 'notes');
has<core.RecordsOptions<object>>('detail', 'childRows', 'totalRecords', 'rowProps');
has<core.PivotOptions>('valuesOn');
has<Extract<core.PivotValue, { name?: string; aggregate?: unknown }>>('showAs', 'parse');
has<Extract<core.PivotValue, { name?: string; aggregate?: unknown }>>('along');
has<Extract<core.PivotField, { field: unknown }>>('by', 'parse', 'top', 'otherLabel', 'keepEmpty');
has<Extract<core.PivotField, { field: unknown }>>('yearStart');
has<core.NoteOptions>('row', 'col', 'section', 'content');
has<core.HtmlOptions>('inlineStyles');
has<core.TableBuilder>('note');
has<core.CellView>('records');
has<jsx.TableProps>('components');
has<jsx.ColProps>('parse', 'compare', 'alignDecimals', 'filter', 'hideable');
has<jsx.SectionProps>('label', 'labelProps');
has<InteractiveTableProps>('selectable', 'expandable', 'pageSizes', 'toolbar', 'pager', 'viewRef');
has<InteractiveView>('state', 'update', 'grid', 'records', 'selected', 'pages', 'scrollToRow');
has<TableState>('selected', 'expanded', 'colFilters', 'pageSize');
has<Exclude<ColumnFilter, string>>('min', 'max');
has<TableWords>(
  'goToPage',
  'pageSize',
  'selectAll',
  'any',
  'details',
  'select',
  'detailsOf',
  'filterBy',
  'from',
  'to',
);
has<VirtualTableProps>('height', 'data', 'sortable');
has<VirtualTableProps>('virtualCols');
has<CsvOptions>('decimal', 'dates');
has<XlsxOptions>('caption');
has<FromHtmlOptions>('table', 'head', 'cols', 'caption', 'rules');
has<PaginateOptions>('rows', 'cols', 'pagePerGroup', 'repeatCols', 'words');
has<PrintOptions>(
  'paper',
  'landscape',
  'margin',
  'renderNode',
  'pagePerGroup',
  'repeatCols',
  'words',
);
has<PrintWords>('continued', 'page');
has<CsvOptions>('details');
has<XlsxOptions>('details');
has<InteractiveTableProps>('selectChildren');
has<TableWords>('blank');

has<core.AggregatesOptions>('rows', 'cols', 'values', 'valuesOn', 'totals', 'subtotals');
has<SqlSourceOptions>('dialect', 'from', 'run', 'where', 'fields', 'values');
has<SqlSource>('pivot', 'aggregates', 'drill', 'where');
has<SqlSource>('records');
has<SqlRecords>('statementFor');
has<SqlRecordsOptions>('cols', 'rowKey', 'groupBy', 'include', 'skip', 'sortBy', 'searchIn');
has<SqlRecordsOptions>('parentKey', 'childRows', 'totalRecords', 'maxRows');
has<SqlDrill>('records', 'more');
has<SqlSourceOptions>('types');
has<SqlRecordsOptions>('count');

has<jsx.ColProps>('priority');
has<Extract<core.PivotValue, { name?: string; aggregate?: unknown }>>('priority');
has<InteractiveTableProps>('printLimit');
has<TableWords>('moreColumns', 'printedFilter', 'printedRows');
has<TableWords>('printedCols');
has<InteractiveTableProps>('source', 'sourceKey', 'firstReply', 'debounce', 'selectsAll');
has<InteractiveTableProps>('loading', 'error', 'onRetry', 'totals', 'choices');
has<InteractiveView>('reload', 'fetchAll', 'selection', 'selectedCount');
has<TableState>('selectedAll', 'opened');
has<TableWords>('loading', 'loadFailed', 'retry', 'thisPage', 'loadedRows');
has<TableWords>('pageNumber', 'selectedStatus');
has<SourceRequest>('start', 'end', 'sort', 'words', 'search', 'filters', 'locale', 'timeZone');
has<SourceRequest>('groupBy', 'groupRows', 'sortGroups', 'folded', 'totals', 'choices', 'parent');
has<SourceReply>('records', 'count', 'rowCount', 'groups', 'totals', 'choices');

has<InteractiveTableProps>('clearFilters', 'foldAll');
has<InteractiveTableProps>('foldTo');
has<TableWords>('clearFilters', 'foldAll', 'unfoldAll', 'rowRange', 'sorted');
has<InteractiveView>('clearFilters', 'foldAll', 'unfoldAll');

has<NonNullable<Parameters<typeof core.parseDate>[0]>>('order', 'locale', 'missing', 'yearsFrom');

has<Extract<core.PivotValue, { name?: string; aggregate?: unknown }>>('calculate', 'hidden');
has<Extract<core.PivotField, { field: unknown }>>('weekStart', 'subtotals', 'tree', 'calculated');
has<Extract<core.ColSpec, { name: unknown }>>('calculate');
has<core.RecordsOptions<object>>('rollUp');
has<core.MatrixOptions>('rollUp', 'total');

has<jsx.CellProps>('rowThrough', 'colThrough');
has<core.ScheduleOptions>(
  'start',
  'end',
  'cols',
  'rows',
  'step',
  'from',
  'to',
  'dayStart',
  'spansAll',
  'overlap',
  'layout',
  'render',
  'cellProps',
  'timeFormat',
  'dayFormat',
  'words',
);
has<core.ScheduleWords>('time', 'event', 'room', 'continued', 'continues');

has<SqlSource>('pivots');
has<pivots.PivotTableProps>('fields', 'values', 'include', 'data', 'source', 'sourceKey');
has<pivots.PivotTableProps>('firstReply', 'state', 'defaultState', 'onStateChange', 'onCellClick');
has<pivots.PivotTableProps>('drillable', 'exportable', 'height', 'words', 'viewRef', 'toolbar');
has<pivots.PivotState>('rows', 'cols', 'values', 'filters', 'showAs', 'order', 'sort');
has<pivots.PivotState>('open', 'closed');
has<pivots.PivotFilter>('in', 'not', 'min', 'max');
has<pivots.PivotCell>('keys', 'name', 'value', 'text');
has<pivots.PivotView>('state', 'update', 'reload', 'fetchGrid');

has<core.TableOptions>('subtitle', 'noteMarks', 'words');
has<jsx.ColProps>('align', 'excelFormat');
has<jsx.RowProps>('format');
has<jsx.CellProps>('format');
has<core.Layout>('captionText', 'captionMarks', 'subtitle');
has<core.LayoutRow>('depth', 'role');
has<core.LayoutCell>('text', 'marks', 'indent', 'align');
has<MarkdownOptions>('spans');
has<TextOptions>('borders');
has<Language>('tableDefaults', 'sparkline', 'page', 'time', 'filter', 'arrangement');
