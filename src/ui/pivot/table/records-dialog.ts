import type { Props } from '../../../core/base/attributes.js';
import { textOf } from '../../../core/base/content.js';
import { chainOf } from '../../../core/grid/lines.js';
import type { Col, Row } from '../../../core/grid/model.js';
import { isCount } from '../../../core/values/aggregate.js';
import { aggregateOf } from '../../../data/aggregates/form.js';
import { idOfPath, pathOfMember } from '../../../data/cube/keys.js';
import type { CubeModel } from '../../../data/cube/model.js';
import type { Member } from '../../../data/pivots/members.js';
import { toTitle } from '../../../features/records/title.js';
import { button } from '../../widgets/widgets.js';
import type { PivotContext } from '../controller/context.js';
import type { ShownPivot } from '../controller/controller.js';
import { arrangementIdOf } from '../state/layout.js';
import { findMember, memberOfLine } from '../view/pivot-grid.js';

const PAGE_SIZE = 20;

/** The cell whose records are open, by the ids of its groups, so that they follow a change of data or filters. */
export interface OpenCell {
  readonly arrangement: string;
  readonly groups: readonly [row: string, col: string];
  readonly labels: readonly string[];
}

/** A field has the label and the format of a dimension or a measure that shows it in its own unit. */
function columnsOfModel({ recordFields, dimensions, measures }: CubeModel): Props[] {
  const parts = [
    ...[...dimensions.values()].filter(({ spec }) => !spec.by),
    ...[...measures.values()].filter(({ spec }) => !spec.showAs && !isCount(aggregateOf(spec))),
  ];
  return recordFields.map((field, at) => {
    const { spec } = parts.find((one) => one.spec.field === field) ?? {};
    // A label such as "Median price" would misname the price of one record.
    const label = spec && (spec.aggregate ?? 'sum') === 'sum' && spec.label;
    return {
      name: `${at}`,
      field,
      label: label || toTitle(field),
      format: spec?.format,
      parse: spec?.parse,
    };
  });
}

export function toOpenCell(shown: ShownPivot, row: Row, col: Col): OpenCell {
  const lines = [...chainOf(row), ...chainOf(col.parent!)].filter(({ totalOf }) => !totalOf);
  const idOf = (member: Member | undefined): string => idOfPath(pathOfMember(member!));
  return {
    arrangement: arrangementIdOf(shown.layout),
    groups: [idOf(memberOfLine(shown.rows, row)), idOf(memberOfLine(shown.cols, col))],
    labels: lines.map(({ label, name }) => textOf(label) || name),
  };
}

/** The props of a table of a cell's records. Undefined if the pivot no longer has that cell. */
export function recordsOfCell(
  shown: ShownPivot,
  { arrangement, groups }: OpenCell,
): Props | undefined {
  const { aggregation, evaluation, layout } = shown;
  const [row, col] = groups.map((id, axis) => findMember(aggregation.axes[axis]!.top, id));
  if (!row || !col || arrangement !== arrangementIdOf(layout)) return undefined;
  const { rows, cols } = evaluation.evaluator;
  return { ...shown.recordsIn(rows.of(row), cols.of(col)), cols: columnsOfModel(layout.model) };
}

function showModal(dialog: HTMLDialogElement | null): void {
  if (!dialog || dialog.open) return;
  // jsdom has no modal dialogs.
  if (dialog.showModal) dialog.showModal();
  else dialog.open = true;
}

/** A modal dialog, so that the browser keeps the focus within it and gives it back to the cell. */
export function recordsDialog(
  context: PivotContext,
  { labels }: OpenCell,
  props: Props,
  tableOf: (props: Props) => unknown,
  onClose: () => void,
): unknown {
  const { create, words, options, gridOptions, tableProps } = context;
  const { locale, timeZone, missing } = gridOptions;
  const title = words.recordsOf(labels);
  const close = (from: Element): void => {
    from.closest('dialog')!.close?.();
    onClose();
  };
  // Only a click on the backdrop has the dialog itself as its target.
  const onClick = ({ target }: { target: Element }): void =>
    void (target.matches('dialog') && close(target));
  return create(
    'dialog',
    { className: 'spanwise-records', 'aria-label': title, ref: showModal, onClose, onClick },
    create(
      'div',
      null,
      create(
        'div',
        { className: 'spanwise-records-head' },
        create('h2', null, title),
        button(
          context,
          {},
          (click) => close((click as unknown as { target: Element }).target),
          words.close,
        ),
      ),
      tableOf({
        ...props,
        className: 'spanwise spanwise-sticky-head',
        scroll: title,
        sortable: true,
        pageSize: PAGE_SIZE,
        locale,
        timeZone,
        missing,
        empty: words.noData,
        words: options.words,
        components: tableProps.components,
      }),
    ),
  );
}
