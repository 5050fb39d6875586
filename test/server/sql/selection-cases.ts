import { JSDOM } from 'jsdom';
import { h, render } from 'preact';
import { act } from 'preact/test-utils';
import { InteractiveTable } from 'spanwise/preact/interactive';
import { sql } from 'spanwise/sql';
import { expect, it, onTestFinished, vi } from 'vitest';
import { throughJson } from '../../support/through-json';

/** The keys are those that a real table sends, so that no model of them can be wrong. */
export function testSelection(engineOf) {
  it.each([
    [
      'moment',
      ['2026-01-01', '2026-02-01T08:00:00.250Z', '2026-03-01'].map((text) => new Date(text)),
    ],
    ['CHAR(5)', ['a', 'ab', 'abc']],
    ['float', [0, 1e-7, 0.1 + 0.2]],
  ])('spares the row that a reader unticks, with a rowKey of %s', async (type, keys) => {
    const { create, source, run } = engineOf();
    await create(
      'ticked',
      { id: 'int', code: type },
      keys.map((code, id) => ({ id, code })),
    );
    const options = { cols: ['id'], rowKey: 'code' };
    const serve = source({ from: 'ticked' }).records(options);

    const { document } = new JSDOM().window;
    vi.stubGlobal('document', document);
    onTestFinished(() => {
      render(null, document.body);
      vi.unstubAllGlobals();
    });
    const viewRef = { current: null };
    const props = {
      ...options,
      selectable: true,
      source: (request) => serve(throughJson(request)).then(throughJson),
    };
    act(() => render(h(InteractiveTable, { ...props, viewRef }), document.body));
    const boxes = () => document.querySelectorAll('input[type=checkbox]:enabled');
    await vi.waitFor(() => expect(boxes()).toHaveLength(4), { timeout: 20_000 });
    for (const at of [0, 2]) act(() => boxes()[at].click());

    const { selection } = viewRef.current;
    expect(selection).toMatchObject({ except: [expect.any(String)] });
    const isIn = engineOf().name === 'distributed' ? sql`GLOBAL IN` : sql`IN`;
    const statement = await serve.statementFor(
      throughJson(selection),
      (selected) => sql`SELECT id FROM ticked WHERE code ${isIn} (${selected}) ORDER BY id`,
    );
    expect(await run(statement.sql, statement.params)).toEqual([{ id: 0 }, { id: 2 }]);
  });
}
