import fc from 'fast-check';
import { expect, it } from 'vitest';
import { rowsOf, slotsOf } from '../../support/read';
import { start } from '../../support/start';
import '../../support/quiet';

// A reader works a tree at random. The model below shares no code with src.

const { node } = fc.letrec((tie) => ({
  node: fc.record({
    word: fc.constantFrom('fig', 'yew', 'oak'),
    n: fc.integer({ min: 1, max: 9 }),
    locked: fc.constantFrom(false, false, false, true),
    kids: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('node'), { maxLength: 3 })),
  }),
}));
const actions = fc.oneof(
  fc.tuple(fc.constant('text'), fc.constantFrom('', 'fig', 'yew')),
  fc.tuple(fc.constant('min'), fc.constantFrom('', '4', '7')),
  fc.tuple(fc.constantFrom('fold', 'fold', 'select', 'select'), fc.nat()),
  fc.tuple(fc.constantFrom('all', 'next', 'next', 'sort')),
);

function numbered(nodes, parent) {
  return nodes.map((one, at) => {
    const record = { ...one, id: `${parent?.id ?? 'r'}${at}` };
    return Object.assign(record, { kids: numbered(one.kids, record), above: () => parent });
  });
}
const below = (nodes) => nodes.flatMap((one) => [one, ...below(one.kids)]);
const above = (one) => (one.above() ? [...above(one.above()), one.above()] : []);

class Model {
  text = '';
  min = '';
  direction = 0;
  page = 0;
  folded = new Set();
  refolded = new Set();
  selected = new Set();

  constructor(roots, options) {
    Object.assign(this, { roots }, options);
  }

  matches = (one) => one.word.includes(this.text) && one.n >= Number(this.min);
  isKept = (one) => [...above(one), one, ...below(one.kids)].some(this.matches);
  isRevealed = (one) => (this.text || this.min) && below(one.kids).some(this.matches);
  isClosed = (one) => this.folded.has(one) && (!this.isRevealed(one) || this.refolded.has(one));
  /** The rows that a box stands for besides its own. */
  family = (one) => (this.selectChildren ? below(one.kids).filter(({ locked }) => !locked) : []);
  pickable = (rows) => rows.filter((one) => !one.locked && !this.family(one).length);

  kept(nodes = this.roots) {
    const sorted = nodes.filter(this.isKept).toSorted((a, b) => this.direction * (a.n - b.n));
    return sorted.flatMap((one) => [one, ...this.kept(one.kids)]);
  }

  open() {
    return this.kept().filter((one) => !above(one).some(this.isClosed));
  }

  rows() {
    const pages = Math.max(1, Math.ceil(this.open().length / this.pageSize));
    this.page = Math.min(this.page, pages - 1);
    const rows = this.open().slice(this.page * this.pageSize, (this.page + 1) * this.pageSize);
    return rows.length ? [...above(rows[0]), ...rows] : [];
  }

  total() {
    const counts = {
      all: () => true,
      leaves: (one) => !one.kids.length,
      roots: (one) => !one.above(),
    };
    return this.kept()
      .filter(counts[this.totalRecords])
      .reduce((sum, { n }) => sum + n, 0);
  }

  box(one) {
    const rows = [one, ...this.family(one)].filter(({ locked }) => !locked);
    const count = rows.filter((row) => this.selected.has(row)).length;
    return count ? (count === rows.length ? 'x' : '-') : '.';
  }

  toggle(rows) {
    const picked = this.pickable(rows);
    const isOn = picked.every((one) => this.selected.has(one));
    for (const one of picked) this.selected[isOn ? 'delete' : 'add'](one);
    for (const parent of below(this.roots).filter(
      (one) => !one.locked && this.family(one).length,
    )) {
      const isWhole = this.pickable(this.family(parent)).every((one) => this.selected.has(one));
      this.selected[isWhole ? 'add' : 'delete'](parent);
    }
  }

  /** Does one thing to itself and to the table. */
  act(table, [kind, value]) {
    const rows = this.rows().filter((one) => kind !== 'fold' || one.kids.length);
    const row = rows[value % rows.length];
    if ((kind === 'text' || kind === 'min') && this[kind] !== value) {
      table.type(value, kind === 'text' ? 'Filter' : 'N from');
      Object.assign(this, { [kind]: value, page: 0, refolded: new Set() });
    } else if (kind === 'sort') {
      table.click('N');
      Object.assign(this, { direction: [0, 1, -1][(this.direction + 4) % 3], page: 0 });
    } else if (kind === 'next') {
      table.click('Next');
      this.page++;
    } else if (kind === 'fold' && row) {
      table.click(row.id);
      const change = this.isClosed(row) ? 'delete' : 'add';
      this.page = Math.floor(this.open().indexOf(row) / this.pageSize);
      for (const set of [this.folded, this.refolded]) set[change](row);
    } else if (kind === 'all' || (kind === 'select' && row)) {
      const name = `Select ${row?.id ?? 'all'}`;
      const members = row ? [row, ...this.family(row).filter(this.isKept)] : this.kept();
      expect(table.find(name).disabled).toBe(!this.pickable(members).length);
      if (!table.find(name).disabled) table.click(name);
      this.toggle(members);
    }
  }
}

it('agrees with a naive model on trees, filters, folds, pages and selection', () => {
  const options = fc.record({
    pageSize: fc.constantFrom(2, 3, 50),
    totalRecords: fc.constantFrom('all', 'leaves', 'roots'),
    selectChildren: fc.boolean(),
  });
  const trees = fc.array(node, { minLength: 1, maxLength: 3 });
  const scripts = fc.array(actions, { minLength: 8, maxLength: 12 });
  fc.assert(
    fc.property(trees, options, scripts, (nodes, given, script) => {
      const model = new Model(numbered(nodes), given);
      const table = start({
        ...given,
        data: model.roots,
        cols: ['id', 'word', { name: 'n', total: 'sum', filter: 'range' }],
        childRows: 'kids',
        selectable: ({ locked }) => !locked,
        ...{ filterable: true, foldable: true, sortable: true },
      });
      for (const action of script) {
        model.act(table, action);
        const ids = slotsOf(table.container, 'body').map((row) => row[1].textContent);
        expect({
          rows: ids.filter((id) => /^r/.test(id)).map((id) => id + table.box(id)),
          total: Number(rowsOf(table.container, 'foot')[0].lastChild.textContent),
          records: table.ids(),
          selected: table.view().selected,
        }).toEqual({
          rows: model.rows().map((one) => one.id + model.box(one)),
          total: model.total(),
          records: model
            .kept()
            .map(({ id }) => id)
            .join(''),
          selected: below(model.roots).filter((one) => model.selected.has(one)),
        });
      }
      table.rerender(null);
    }),
    { seed: 20, numRuns: 40 },
  );
});
