import fc from 'fast-check';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { table } from 'spanwise';
import { Table } from 'spanwise/react';
import { expect, it, vi } from 'vitest';
import { runtime } from '../../../../src/adapters/react/host';
import { anyTable, build, SEEDED } from '../../../support/tables';

function rendered(grid, document) {
  vi.stubGlobal('document', document);
  try {
    return renderToString(createElement(Table, { grid, className: 'spanwise' }));
  } finally {
    vi.unstubAllGlobals();
  }
}

it('prints only where there is no DOM', () => {
  const Probe = () => `${!!runtime.usePrinter()}`;
  expect(renderToString(createElement(Probe))).toBe('true');
});

const HOSTILE = `"'><img src=x onerror=alert(1)>&amp;`;

it.each([HOSTILE, 0, -1.5, '', null, false])('prints %j to the bytes of its element', (content) => {
  const grid = table().td('r', 'a', content, { className: HOSTILE, id: HOSTILE });
  const html = rendered(grid, {});
  expect(html).not.toContain('<img');
  expect(rendered(grid)).toBe(html);
});

it('prints any table to the bytes that its elements give', () => {
  fc.assert(
    fc.property(anyTable, (spec) => {
      expect(rendered(build(spec))).toBe(rendered(build(spec), {}));
    }),
    SEEDED,
  );
});
