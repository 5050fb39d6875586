import { table, toHtml } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { refusal } from '../../support/read';

describe('refusals', () => {
  const declared = () => table().addColNames(['name', 'info.price']).addRowNames(['kiwi', 'plum']);
  const many = (length) => Array.from({ length }, (_, n) => n);

  it.each([
    [
      'collision',
      () => declared().td('', 'info', 'A').td('plum', 'info.price', 'B'),
      /"A" at \("", "info"\) and "B" at \("plum", "info.price"\) both cover row "plum", column "info.price" of the body/,
    ],
    ['collision', () => declared().td('kiwi', 'name', 1).td('kiwi', 'name', 1), /both cover/],
    [
      'unknown-name',
      () => declared().td('kiwi', 'info.prise'),
      /column "info.prise" at row "kiwi" of the body. Did you mean "info.price"/,
    ],
    ['unknown-name', () => declared().td('kiwi', 'price'), /Did you mean "info.price"/],
    ['unknown-name', () => declared().td('pulm', 'name'), /row "pulm".*Did you mean "plum"/],
    ['unknown-name', () => declared().setColOrder(['name'], 'info'), /no child of "info"/],
    ['duplicate-name', () => declared().addColName('name'), /column "name" appears twice/],
    ['duplicate-name', () => declared().addRowName('kiwi'), /row "kiwi" appears twice in the body/],
    [
      'invalid-span',
      () => declared().td('plum', 'name', '', { rowSpan: 2 }),
      /row "plum".*leaves its section/,
    ],
    ['invalid-span', () => declared().td('plum', 'name', '', { colSpan: 1e9 }), /from 1 to 2/],
    ['invalid-span', () => declared().td('plum', 'name', '', { colSpan: 0 }), /from 1 to 2/],
    ['invalid-name', () => table().td('a..b', 'c'), /literal segments/],
    ['invalid-name', () => table().td(undefined, 'c'), /undefined is not a name/],
    [
      'invalid-attribute',
      () => declared().td('kiwi', 'name', '', { 'a"b': 1 }),
      /row "kiwi", column "name".*not a valid attribute name/,
    ],
    [
      'invalid-attribute',
      () => declared().td('kiwi', 'name', '', { hidden: true }),
      /row "kiwi", column "name".*would break spans/,
    ],
    [
      'invalid-attribute',
      () => declared().setColAttribute('name', 'colspan', 2),
      /would break spans/,
    ],
    [
      'invalid-attribute',
      () => declared().td('kiwi', 'name', '', { title: {} }),
      /row "kiwi", column "name".*is an object/,
    ],
    [
      'limit',
      () => table().addColNames(many(4000)).addRowNames(many(3000)).td('', ''),
      /3000 rows × 4000 columns/,
    ],
    ['limit', () => table().addColName(many(257)), /256 levels/],
  ])('%s: %#', (code, make, message) => {
    expect(refusal(() => make().render())).toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  it('says what toHtml takes', () => {
    expect(refusal(() => toHtml([{ a: 1 }])).message).toContain('fromRecords');
  });
});
