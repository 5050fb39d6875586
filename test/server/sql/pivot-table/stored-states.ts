import { beforeAll, describe, expect, it } from 'vitest';
import { toggleGroup } from '../../../../src/ui/pivot/state/changes';
import { headlessPivot, overJson, valuesOf } from '../../../support/pivots';

const RECORDS = [
  { ref: 'Umeå', day: '2024-01-05', n: 10 },
  { ref: 'Umeå'.normalize('NFD'), day: '2024-11-05', n: 20 },
  { ref: 'Oslo', day: '2025-01-05', n: 40 },
  { ref: 'Oslo', day: '2026-01-05', n: 80 },
];
const MODEL = {
  fields: [
    'ref',
    { name: 'day', by: 'day' },
    { name: 'year', field: 'day', by: 'year' },
    { name: 'quarter', field: 'day', by: 'quarter', keepEmpty: true },
  ],
  values: ['n', { name: 'running', field: 'n', aggregate: 'mean', showAs: 'runningTotal' }],
};

/** States that no action of a reader makes, but that an app or an old URL may give. */
export function testStoredStates(engineOf) {
  describe.each(['memory', 'the database'])('a stored state of a PivotTable on %s', (place) => {
    beforeAll(() => engineOf().create('stored', { ref: 'text', day: 'date', n: 'int' }, RECORDS));

    function open(defaultState) {
      const source = overJson(engineOf().source({ from: 'stored' }).pivots(MODEL));
      const own = place === 'memory' ? { data: RECORDS } : { source };
      const table = headlessPivot({ ...MODEL, ...own, defaultState });
      return { ...table, rows: async () => valuesOf((await table.settle()).grid).rows };
    }

    it.each([
      [{ day: { not: [new Date('2025-01-05')] } }, { day: { not: ['2025-01-05'] } }, 110],
      [{ year: { in: [2024, '2025-07-01'] } }, { year: { in: ['2024', '2025'] } }, 70],
      [{ year: { min: '2025-Q3', not: ['2026'] } }, { year: { not: ['2026'] } }, 70],
      [{ ref: { min: 'S' } }, { ref: {} }, 150],
      [{ ref: { in: ['Umeå'] } }, { ref: { in: ['Umeå'] } }, 30],
    ])('applies %j as it describes it', async (filters, shown, total) => {
      const { rows, render } = open({ filters });
      expect([await rows(), render().view.state.filters]).toEqual([[['total', total]], shown]);
    });

    it('ignores an open group or a sorted column that its field can no longer have', async () => {
      const { rows } = open({
        rows: ['year', 'day'],
        open: [{ year: { other: true } }, { year: { subtree: 'all' } }],
      });
      expect((await rows()).map(([name]) => name)).toEqual(['2024', '2025', '2026', 'total']);
      const sort = { keys: { year: { other: true } }, value: 'n', direction: 'desc' };
      expect((await open({ rows: ['day'], cols: ['year'], sort }).rows())[0][0]).toBe('2024-01-05');
    });

    it('keeps no empty quarter of a year that is filtered out', async () => {
      const { rows } = open({ rows: ['quarter'], filters: { year: { not: ['2025'] } } });
      expect((await rows()).map(([name]) => name).join()).toBe(
        '2024-Q1,2024-Q2,2024-Q3,2024-Q4,2026-Q1,total',
      );
    });

    it('has the same running total, whatever is or was open', async () => {
      const { rows, controller } = open({ cols: ['year', 'quarter'], values: ['running'] });
      const lastYears = async () => (await rows())[0].slice(-3, -1);
      expect(await lastYears()).toEqual([55, 135]);
      for (const isOpen of [true, false]) {
        controller.act(toggleGroup(1, { year: '2024' }, isOpen));
        expect(await lastYears()).toEqual([55, 135]);
      }
    });
  });
}
