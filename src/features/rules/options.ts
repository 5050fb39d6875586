import type { Raw } from '../../core/base/content.js';
import type { Name } from '../../core/base/names.js';
import type { AnyRecord } from '../../core/options/types.js';
import type { Format } from '../../core/values/display.js';
import type { CellView, LineView, SectionView, TableView } from './view-types.js';

/** A constant, or a function of the target and of what earlier rules gave. */
export type Setter<View, Value> =
  Value | ((target: View, previous: Value | undefined) => Value | null | undefined);

/** Anything but a function, so that a function in its place gets typed parameters. */
export type Constant = string | number | bigint | boolean | object | null | undefined;

type Style = Readonly<Record<string, string | number | undefined>>;

/** What a rule selects. All the given conditions must match. */
export interface Selection<Col = Name> {
  /** A row or a row group. */
  row?: Name;
  /** A column or a column group. */
  col?: Col;
  /** `head`, `body`, `foot`, or the name of a body. */
  section?: string;
  /** Positions as shown, `"columns,rows"`: `*`, `first`, `last`, `even`, `odd`, `3` or `2-4`. */
  at?: string;
}

interface Effects<View> {
  when?: (target: View) => unknown;
  /** Named properties, read with `get(name)`. A function runs at most once for each target. */
  define?: Readonly<Record<string, Constant | ((target: View) => unknown)>>;
  className?: Setter<View, string | false>;
  style?: Setter<View, Style>;
  id?: Setter<View, string>;
  title?: Setter<View, string>;
  role?: Setter<View, string>;
  lang?: Setter<View, string>;
  dir?: Setter<View, string>;
  tabIndex?: Setter<View, number>;
  /** Any other attribute. Handlers and `ref` are passed on as they are. */
  attributes?: Readonly<Record<string, Constant | ((target: View, previous: unknown) => unknown)>>;
  [attribute: `${'data' | 'aria'}-${string}`]: Setter<View, string | number | boolean> | undefined;
  [handler: `on${Capitalize<string>}`]: ((event: never) => void) | undefined;
}

export interface CellRule<Row = AnyRecord, Content = Constant, Col = Name>
  extends Selection<Col>,
    Effects<CellView<Row>> {
  target?: 'cell';
  /** Selects the cells of this kind. */
  kind?: string;
  value?: Constant | ((cell: CellView<Row>, previous: unknown) => unknown);
  content?: Content | ((cell: CellView<Row>, previous: Exclude<Content, Raw | Date>) => Content);
  /** `Intl` options, or a function of the cell that gives options or the finished text. */
  format?: Setter<CellView<Row>, Exclude<Format, (value: never) => unknown> | string>;
  tag?: Setter<CellView<Row>, 'td' | 'th'>;
  /** Shows the cell as empty. Its value stays. */
  skip?: Setter<CellView<Row>, boolean>;
  /** Expands the cell over its neighbours, which stay there for look-ups and sums. */
  rowSpan?: Setter<CellView<Row>, number>;
  colSpan?: Setter<CellView<Row>, number>;
}

/** Selects cells, or whatever `target` names, and styles or computes them. */
export type RuleOptions<Row = AnyRecord, Content = Constant, Col = Name> =
  | CellRule<Row, Content, Col>
  | (Selection<Col> & Effects<LineView<Row>> & { target: 'row' | 'col' })
  | (Omit<Selection, 'col'> &
      Effects<LineView<Row>> & {
        /** The labels in the stub. */
        target: 'label';
        content?:
          | Content
          | ((row: LineView<Row>, previous: Exclude<Content, Raw | Date>) => Content);
      })
  | (Pick<Selection, 'section'> & Effects<SectionView<Row>> & { target: 'section' })
  | (Effects<TableView<Row>> & { target: 'table' });

/** A rule or a list of them. The list's `target` is a discriminant that keeps the rules' callbacks typed. */
export type Rules<Row = AnyRecord, Content = Constant, Col = Name> =
  | RuleOptions<Row, Content, Col>
  | (readonly RuleOptions<Row, Content, Col>[] & { target?: undefined });
