// Holds the reference's lists of options to the types. The compiler names each option that one has and the other lacks.

import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { pages } from './support/manual';
import { typeErrors } from './support/run';

const FOLDER = 'test/doc-options';

const PRELUDE = `
  import type * as core from 'spanwise';
  import type { CsvOptions } from 'spanwise/csv';
  import type { FromHtmlOptions } from 'spanwise/html';
  import type * as jsx from 'spanwise/preact';
  import type * as ui from 'spanwise/preact/interactive';
  import type * as pivots from 'spanwise/preact/pivot';
  import type { VirtualTableProps } from 'spanwise/preact/virtual';
  import type { PaginateOptions, PrintOptions } from 'spanwise/print';
  import type * as sql from 'spanwise/sql';
  import type { MarkdownOptions, TextOptions } from 'spanwise/text';
  import type { Language } from 'spanwise/words';
  import type { XlsxOptions } from 'spanwise/xlsx';
  import type { ComponentProps } from 'preact';

  type Keys<Type> = Type extends string | number | ((...given: never) => unknown) ? never : keyof Type;
  type Own<Type, Base> = Exclude<Keys<Type>, Keys<Base>>;
  type Options<Call extends (...given: never) => unknown, At extends number = 0> = NonNullable<Parameters<Call>[At]>;
  type Item<List> = NonNullable<List> extends readonly (infer One)[] ? One : never;
  /** The props of a marker that are no attribute of its element, or of those Also. */
  type Props<Type, Tag extends 'table' | 'colgroup' | 'col' | 'tbody' | 'tr' | 'td', Also = never> =
    Exclude<Own<Type, ComponentProps<Tag>>, \`data-\${string}\`> | Also;

  type Data = core.TableOptions & Record<'id' | 'className' | 'attributes' | 'rules' | 'stripes', unknown>;
  type RecordOption = Own<core.RecordsOptions<object>, Data> | 'stripes' | 'wrapRow';
  type Scale = 'row' | 'col' | 'section' | 'min' | 'max';
  type Remote = 'source' | 'sourceKey' | 'firstReply';
  type Fetched = 'rowCount' | 'loading' | 'error' | 'onRetry' | 'totals' | 'choices' | 'selectsAll';
  type Selecting = 'row' | 'col' | 'section' | 'kind' | 'when' | 'at' | 'target';
  type Attribute = keyof ComponentProps<'td'> | 'attributes' | \`\${'data-' | 'aria-' | 'on'}\${string}\`;
`;

/** The options in the first column of a table, by page and heading. A second table under a heading has a "2". */
const COLUMNS = {
  'api#Table options': 'keyof core.TableOptions',
  'api#Record options': 'RecordOption',
  'api#Components 2':
    "Props<jsx.ColProps, 'col', 'name' | 'label' | 'hidden' | 'width' | 'className' | 'data'>",
  'calculations#Lines': "keyof Item<Extract<core.PivotField, { field: unknown }>['calculated']>",
  'cells#Spans':
    "Extract<keyof jsx.CellProps, 'rowThrough' | 'colThrough' | 'rowSpan' | 'colSpan' | 'openEnd'>",
  'export#Options': 'keyof CsvOptions | keyof XlsxOptions',
  'html#Options': 'Own<FromHtmlOptions, Data>',
  'interactive#Props':
    "Exclude<Own<ui.InteractiveTableProps, jsx.TableProps>, Remote | Fetched> | 'words'",
  'interactive#The state': 'keyof ui.TableState',
  'output#HTML': 'keyof core.HtmlOptions',
  'output#Markdown and plain text': 'keyof MarkdownOptions | keyof TextOptions',
  'pivot-table#The model': 'keyof pivots.PivotModel',
  'pivot-table#Props':
    "Exclude<Props<pivots.PivotTableProps, 'table', 'data' | 'height' | 'rules' | 'className'>, keyof core.TableOptions | keyof pivots.PivotModel> | 'words'",
  'pivot-table#State': 'keyof pivots.PivotState',
  'pivots#Fields': 'Own<core.PivotField, core.GroupField>',
  'pivots#Values': 'Keys<core.PivotValue>',
  'print#Options': 'keyof PaginateOptions | keyof PrintOptions',
  'rules#Selecting': 'Selecting',
  'rules#Effects':
    "Exclude<Keys<core.RuleOptions>, Selecting | Attribute> | 'content' | 'rowSpan' | 'colSpan'",
  'scales#Heat maps, data bars and sparklines': 'Scale',
  'scales#`heatMap` and `dataBars`':
    'Exclude<keyof Options<typeof core.heatMap> | keyof Options<typeof core.dataBars>, Scale>',
  'scales#`sparklines`': 'Exclude<keyof Options<typeof core.sparklines>, Scale>',
  'schedules#Options': "Own<core.ScheduleOptions, Data> | 'words'",
  'server-data#With a source': 'Remote',
  'server-data#Fetching by yourself': 'Fetched',
  'sql#`sqlSource`': 'keyof sql.SqlSourceOptions',
  'sql-records#`records`': 'keyof sql.SqlRecordsOptions',
  'values#Parsers 2':
    'keyof Options<typeof core.parseNumber> | keyof Options<typeof core.parseDate>',
  'virtual#`VirtualTable`': "Own<VirtualTableProps, ui.InteractiveTableProps> | 'height'",
  'words#`tableDefaults`': "keyof Language['tableDefaults']",
};

/** The options in the second column of one row, by its table and by the name that it starts with. */
const ROWS = {
  'api#Components': {
    Table:
      "Exclude<Props<jsx.TableProps, 'table', 'data' | 'rules'>, keyof core.TableOptions | RecordOption>",
    Cols: "Props<jsx.ColsProps, 'colgroup'>",
    Section: "Exclude<Props<jsx.SectionProps, 'tbody'>, RecordOption>",
    Row: "Props<jsx.RowProps, 'tr', 'hidden'>",
    Cell: "Props<jsx.CellProps, 'td', 'rowSpan' | 'colSpan'>",
    Note: "Exclude<keyof jsx.NoteProps, 'children' | 'key'>",
  },
  'api#Data functions': {
    fromRows: 'Own<core.RowsOptions, Data>',
    matrix: "Own<core.MatrixOptions, Data> | 'rollUp'",
    pivot: 'Own<core.PivotOptions, Data>',
    treeFromAdjacency: 'keyof Options<typeof core.treeFromAdjacency, 1>',
    treeFromPaths: 'keyof Options<typeof core.treeFromPaths, 1>',
    treeFromNestedSets: 'keyof Options<typeof core.treeFromNestedSets, 1>',
    treeFromClosure: 'keyof Options<typeof core.treeFromClosure, 2>',
  },
  'output#Layout': Object.fromEntries(
    ['Layout', 'LayoutSection', 'LayoutRow', 'LayoutCell'].map((name) => [
      name,
      `keyof core.${name}`,
    ]),
  ),
};

/** Each table of the reference as its rows of cells, the header first. */
const tables = new Map();
for (const page of pages.filter((one) => one.includes('/reference/'))) {
  for (const section of readFileSync(page, 'utf8').split(/^#+ /m).slice(1)) {
    const place = `${/([\w-]+)\.md/.exec(page)[1]}#${section.split('\n')[0]}`;
    section.match(/(^\|.*\n)+/gm)?.forEach((table, at) => {
      const rows = table.trim().split('\n').toSpliced(1, 1);
      tables.set(
        at ? `${place} ${at + 1}` : place,
        rows.map((row) =>
          row
            .split('|')
            .slice(1, -1)
            .map((cell) => cell.trim()),
        ),
      );
    });
  }
}

/** A column's own options are listed with the props of a table, but are none of them. */
const namesIn = (cells) =>
  cells.flatMap((cell) =>
    cell.startsWith("A column's") ? [] : (cell.match(/(?<=(^|[ [])`)\w+(?=[`(])/g) ?? []),
  );

it('checks every table of options', () => {
  const ofOptions = [...tables].flatMap(([place, [[first]]]) =>
    /^(option|prop)\b/.test(first) ? place : [],
  );
  expect(ofOptions.filter((place) => !(place in COLUMNS))).toEqual([]);
});

it('lists the options that the types have, and no others', async () => {
  const lists = [
    ...Object.entries(COLUMNS).map(([place, type]) => [
      place,
      type,
      tables
        .get(place)
        .slice(1)
        .map(([first]) => first),
    ]),
    ...Object.entries(ROWS).flatMap(([place, types]) =>
      Object.entries(types).map(([name, type]) => [
        `${place} ${name}`,
        type,
        [tables.get(place).find(([first]) => namesIn([first])[0] === name)[1]],
      ]),
    ),
    ['words#Texts', 'keyof Language', tables.get('words#Texts').flatMap((cells) => cells.slice(1))],
  ];
  const checks = lists.map(([place, type, cells]) => {
    const listed = [...new Set(namesIn(cells))].map((name) => `${name}: 0`);
    // A missing or an excess property is an error, whose message has the names.
    return `({ ${listed} }) satisfies Record<${type}, 0> & { place?: ${JSON.stringify(place)} };`;
  });
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  const config = {
    extends: '../../stories/tsconfig.json',
    compilerOptions: { rootDir: '../..' },
    include: ['.'],
  };
  writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify(config));
  writeFileSync(`${FOLDER}/options.ts`, PRELUDE + checks.join('\n'));
  expect(await typeErrors(FOLDER)).toBe('');
});
