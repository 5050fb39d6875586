import interval from 'postgres-interval';
import { fromRecords, pivot, treeFromAdjacency } from 'spanwise';
import { expect, it } from 'vitest';
import { refusal, sketch } from '../../support/read';

it('retitles only what is plainly an identifier', () => {
  const intact = [
    'A-',
    'A+',
    'PM2.5',
    'pH',
    'mRNA',
    'NaCl',
    'km/h',
    'µg',
    'CO2',
    'C++',
    '% of total',
  ];
  const keys = [...intact, 'first-name', '_id', 'unit price'];
  expect(
    sketch(fromRecords([Object.fromEntries(keys.map((key) => [key, 1]))]), 'head').split(' | '),
  ).toEqual([...intact, 'First name', 'Id', 'Unit price']);
});

it('takes the getters of a class for fields, and no inherited method', () => {
  class Named {
    #name = 'Ann';
    get name() {
      return this.#name;
    }
  }
  class Person extends Named {
    get age() {
      return 7;
    }
    greet() {}
  }
  expect(sketch(fromRecords([new Person()]))).toBe('Name | Age / Ann | 7');
  const old = Object.assign(Object.create({ toPostgres() {} }), { days: 2 });
  expect(sketch(fromRecords([{ took: old }]))).toBe('Took / Days / 2');
  expect(sketch(fromRecords([{ took: interval('2 days') }], { cols: ['took.days'] }), 'body')).toBe(
    '2',
  );
});

it('reads a field from the one key that differs in case or spaces', () => {
  const records = [{ '\ufeffID': 1, Region: 'N', ' Amount': 5 }];
  const cols = [
    { name: 'amount', total: 'sum' },
    { name: 'again', field: 'amount' },
  ];
  expect(
    sketch(
      fromRecords(records, { cols, rowKey: 'id', groupBy: 'region', subtotals: false }),
      'body',
    ),
  ).toBe('N | 5 | 5');
  expect(sketch(fromRecords(records, { groupBy: 'region' }), 'body')).toBe('N | 1 | 5');
  expect(sketch(pivot(records, { rows: ['region'], values: ['amount'] }), 'body')).toBe('N | 5');
  expect(treeFromAdjacency(records, { id: 'id', parent: 'parent', label: 'region' })[0].label).toBe(
    'N',
  );
});

it('prefers the exact key of any record, and refuses to choose between two others', () => {
  const late = [...new Array(200).fill({ N: 1 }), { n: 2 }];
  expect(sketch(fromRecords(late, { cols: ['n'] }), 'body')).not.toContain('1');
  expect(refusal(() => fromRecords([{ Ab: 1, AB: 2 }], { cols: ['ab'] })).message).toContain(
    '"Ab" or "AB"',
  );
});

it('takes labels for fields that are not shown, and labels: false', () => {
  const records = [{ region: 'N', shop: 'Oslo', sold: 1 }];
  const labels = { region: 'Area', shop: 'Branch', sold: 'Units' };
  expect(sketch(fromRecords(records, { cols: ['shop'], groupBy: 'region', labels }), 'head')).toBe(
    'Area | Branch',
  );
  expect(sketch(fromRecords(records, { labels: false }))).toBe('N | Oslo | 1');
});
