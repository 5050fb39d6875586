// A naive model of a table under queries. It shares no code with src, and knows no order and no span.
//
// A table is { rows, cols, cells }, where `cells` maps a row, and then a column, to a cell.
// A cell is { value(), text(), className() }. These are plain loops over its own table, which ask
// each line whether it was `dropped`. A chain never branches, so steps change the model in place.

/**
 * `totalOf` is the length of the path of the group that it totals. `heads` marks a record with
 * children. `parts` are the lines that it was copied from.
 */
export const line = (path, more) => ({ path, section: 'body', parts: [], details: [], ...more });

export const nameOf = ({ path }) => path.join('.');
export const isTotal = ({ totalOf }) => totalOf !== undefined;
export const startsWith = (path, prefix) => prefix.every((name, at) => path[at] === name);
export const shownOf = (lines) => lines.filter(({ hidden }) => !hidden);
export const bodyOf = ({ rows }) => rows.filter(({ section }) => section === 'body');
export const cellAt = ({ cells }, row, col) => cells.get(row).get(col);
export const allCells = ({ cells }) => [...cells.values()].flatMap((row) => [...row.values()]);
const lineage = (one) => [one, ...one.parts.flatMap(lineage)];

export function tableOf(rows, cols, cellFor, more) {
  const cellsOf = (row) =>
    new Map(cols.map((col) => [col, cellFor(row, col)]).filter(([, cell]) => cell));
  return { rows, cols, cells: new Map(rows.map((row) => [row, cellsOf(row)])), ...more };
}

/**
 * Totals are not tested. A subtotal or a parent stays while anything in its group does. A parent
 * that has `failed` one filter passes no later one.
 */
export function filter(lines, keeps) {
  const tested = lines.filter((one) => one.section === 'body' && !isTotal(one));
  const kept = tested.filter((one) => !one.failed && keeps(one));
  for (const one of tested) one.failed = !kept.includes(one);
  const holds = (prefix) => !prefix.length || kept.some(({ path }) => startsWith(path, prefix));
  const stays = (one) => {
    if (one.section !== 'body') return true;
    if (isTotal(one)) return holds(one.path.slice(0, one.totalOf));
    return one.heads ? holds(one.path) : kept.includes(one);
  };
  const gone = lines.filter((one) => !stays(one));
  for (const one of gone.flatMap(lineage)) one.dropped = true;
  return lines.filter((one) => !gone.includes(one));
}

/**
 * Makes one axis from several. `matches(index)` says whether the lines of a list join their
 * namesakes. Any other name that is taken gets a number. Shown lines choose first.
 */
function share(lists, matches) {
  const lines = [];
  const kinds = new Map();
  const states = lists.map(() => ({ paths: new Map(), taken: new Set(), records: [] }));
  const kindOf = ({ path, totalOf }, depth) => {
    const isLeaf = depth === path.length || /^[rc]\d/.test(path[depth - 1]);
    return `${isLeaf ? 'leaf' : 'group'} ${totalOf < depth}`;
  };
  const only = (list, key) => {
    const found = list.filter(({ isRecord, path }) => isRecord && path.at(-1) === key);
    return found.length === 1 ? found[0] : undefined;
  };

  function pathOf(own, depth, index) {
    if (!depth) return [];
    const { paths, taken, records } = states[index];
    const old = own.path.slice(0, depth).join('.');
    if (paths.has(old)) return paths.get(old);
    const parent = pathOf(own, depth - 1, index);
    const [name, kind] = [own.path[depth - 1], kindOf(own, depth)];
    let path = [...parent, name];
    const fits = matches(index) && kinds.get(path.join('.')) === kind && !taken.has(path.join('.'));
    // A flat list names a record by its key alone.
    const record = matches(index) && !fits && only(lists[index], name);
    const twin = record && nameOf(record) === old && only(records, name);
    if (twin && !taken.has(nameOf(twin)) && depth === 1 && !record.heads) path = twin.path;
    else if (!fits) {
      for (let n = 2; kinds.has(path.join('.')); n++) path = [...parent, `${name} ${n}`];
      if (twin && !taken.has(nameOf(twin)) && depth > 1 && twin.path.length === 1 && !twin.heads) {
        kinds.delete(name);
        twin.path = path;
      }
    }
    kinds.set(path.join('.'), kind);
    taken.add(path.join('.'));
    paths.set(old, path);
    return path;
  }

  for (const hidden of [false, true]) {
    lists.forEach((list, index) => {
      if (!hidden) states[index].records = [...lines];
      for (const own of list.filter((one) => !!one.hidden === hidden)) {
        const path = pathOf(own, own.path.length, index);
        let copy = lines.find((one) => nameOf(one) === path.join('.'));
        if (!copy) {
          copy = { ...own, path, parts: [], details: [], uncounted: false };
          lines.push(copy);
        }
        copy.parts.push(own);
        copy.failed = copy.parts.every(({ failed }) => failed);
        for (const flag of ['heads', 'isRecord', 'pinned', 'isHidden']) copy[flag] ||= own[flag];
        if (copy.hidden || !own.hidden) copy.details.push(...own.details);
      }
    });
  }
  return lines;
}

/** What a table hides stays out of a line that another table shows. */
const partIn = (copy, lines) =>
  copy.parts.find((own) => lines.includes(own) && (copy.hidden || !own.hidden));

function combine(tables, rows, cols) {
  const cellFor = (row, col) => {
    const cells = tables.map((table) => {
      const [ownRow, ownCol] = [partIn(row, table.rows), partIn(col, table.cols)];
      return ownRow && ownCol && cellAt(table, ownRow, ownCol);
    });
    return cells.find((cell) => cell && !cell.isBlank) ?? cells.find(Boolean);
  };
  const wasTurned = tables.some((table) => table.wasTurned);
  return tableOf(rows, cols, cellFor, { wasTurned, sortGroups: tables[0].sortGroups });
}

const inSection = (tables, type) =>
  tables.map(({ rows }) => rows.filter(({ section }) => section === type));

export function join(...tables) {
  const rows = ['head', 'body', 'foot'].flatMap((type) =>
    share(inSection(tables, type), () => true),
  );
  const cols = share(
    tables.map((table) => table.cols),
    () => false,
  );
  return combine(tables, rows, cols);
}

export function union(...tables) {
  const cols = share(
    tables.map((table) => table.cols),
    () => true,
  );
  const body = share(inSection(tables, 'body'), () => false);
  const bodies = combine(tables, body, cols);
  // Of a page, the totals of a union cover that page alone.
  const offPage = body.filter((row) => row.hidden && !row.isHidden);
  const isOnPage = (own) => !offPage.flatMap(lineage).includes(own);
  for (const table of tables) {
    for (const row of table.rows.filter(isTotal)) {
      for (const cell of table.cells.get(row).values()) cell.keepTo?.(isOnPage);
    }
  }
  const counted = body.filter((row) => !isTotal(row) && !offPage.includes(row));
  const columnOf = (own) => {
    const col = cols.find((one) => lineage(one).includes(own));
    const left = counted.filter((row) => !row.dropped);
    return left.flatMap((row) =>
      col && cellAt(bodies, row, col) ? { ...cellAt(bodies, row, col), row } : [],
    );
  };

  const ends = ['head', 'foot'].flatMap((type) => {
    const lists = inSection(tables, type);
    const entries = lists.map((rows, index) =>
      rows.flatMap((row) =>
        cols.flatMap((col) => {
          const own = partIn(col, tables[index].cols);
          const cell = own && cellAt(tables[index], row, own);
          const slot = `${nameOf(row)} ${nameOf(col)}`;
          return cell && (cell.recipe || cell.text() !== '') ? { slot, cell } : [];
        }),
      ),
    );
    const all = entries.flat();
    const firstAt = (slot, among) => among.find((entry) => entry.slot === slot)?.cell;
    const repeats = (a, b) =>
      !a.recipe && !b.recipe && a.text() === b.text() && `${a.value()}` === `${b.value()}`;
    const covers = (a, b) =>
      a.over && b.over && a.recipe === b.recipe && a.over(columnOf) === b.over(columnOf);
    const isWide =
      type === 'foot' &&
      all.every(({ slot, cell }) => (cell.recipe ? covers : repeats)(cell, firstAt(slot, all)));
    if (type === 'foot')
      for (const { cell } of all) isWide ? cell.widen?.(columnOf) : keepApart(cell);
    const taken = [];
    const agrees = entries.map((own) => {
      const fits = own.every(
        ({ slot, cell }) => !firstAt(slot, taken) || repeats(cell, firstAt(slot, taken)),
      );
      if (fits) taken.push(...own);
      return fits;
    });
    return share(lists, (index) => isWide || agrees[index]);
  });
  return combine(tables, [...body, ...ends], cols);
}

function keepApart(cell) {
  cell.over = undefined;
}

/** `sectionOf` tells where a shown column went, which is a matter of layout. */
export function transpose(table, sectionOf) {
  const lists = ['head', 'body', 'foot'].map((type) => inSection([table], type)[0]);
  // Each section names its rows before the next one does, but hidden rows come last.
  const cols = share(lists, () => false);
  for (const col of cols) {
    Object.assign(col, { came: col.section, section: 'body' });
    if (col.hidden) col.details = [];
  }
  const rows = table.cols.map((col) => {
    const hiddenIn = table.isTurned ? col.came : col.totalOf === 0 ? 'foot' : 'body';
    const section = col.hidden ? hiddenIn : sectionOf(nameOf(col));
    return { ...col, section, parts: [col] };
  });
  for (const cell of allCells(table)) keepApart(cell);
  const cellFor = (row, col) => cellAt(table, col.parts[0], row.parts[0]);
  return tableOf(rows, cols, cellFor, { isTurned: true, wasTurned: true });
}

export function rasterize(table) {
  const freeze = (cell) => {
    const [value, text, className] = [cell.value(), cell.text(), cell.className?.()];
    const { recipe, record, uncounted, isBlank } = cell;
    const frozen = { value: () => value, text: () => text, className: () => className };
    return { recipe, record, uncounted, isBlank, ...frozen };
  };
  const cellFor = (row, col) => cellAt(table, row, col) && freeze(cellAt(table, row, col));
  return { ...table, ...tableOf(table.rows, table.cols, cellFor) };
}
