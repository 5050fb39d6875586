import { fromRecords } from 'spanwise';
import { copyTable } from 'spanwise/clipboard';
import { toCsv } from 'spanwise/csv';
import { expect, it } from 'vitest';
import { read } from './workbook';

const grid = fromRecords(
  [
    { region: 'N', sold: 1 },
    { region: 'N', sold: 2 },
  ],
  { groupBy: 'region', cols: ['sold'], detail: ({ sold }) => `About ${sold}` },
);

it('writes details unless told to leave them out', () => {
  expect(toCsv(grid)).toBe('Region,Sold\r\nN,1\r\nN,About 1\r\nN,2\r\nN,About 2\r\n');
  expect(toCsv(grid, { details: false })).toBe('Region,Sold\r\nN,1\r\nN,2\r\n');
});

it('shortens the merges that details stood in', async () => {
  expect((await read(grid)).model.merges).toEqual(['A2:A5']);
  const sheet = await read(grid, { details: false });
  expect([sheet.rowCount, sheet.model.merges]).toEqual([3, ['A2:A3']]);
});

it('refuses a misspelt option of copyTable', async () => {
  await expect(copyTable(grid, { detail: false })).rejects.toThrow('Did you mean "details"?');
});
