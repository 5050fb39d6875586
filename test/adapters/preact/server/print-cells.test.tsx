import fc from 'fast-check';
import { options } from 'preact';
import { render } from 'preact-render-to-string';
import { raw } from 'spanwise';
import { Cell, Row, Table } from 'spanwise/preact';
import { expect, it, vi } from 'vitest';
import { anyTable, build, SEEDED } from '../../../support/tables';

/** The HTML of `element`, and how many `td` elements were made for it. */
function rendered(element, document) {
  const { vnode } = options;
  let cells = 0;
  options.vnode = ({ type }) => {
    if (type === 'td') cells++;
  };
  vi.stubGlobal('document', document);
  try {
    return { html: render(element), cells };
  } finally {
    vi.unstubAllGlobals();
    options.vnode = vnode;
  }
}

const HOSTILE = `"'><img src=x onerror=alert(1)>&amp;`;

const row = (content, props) => (
  <Table>
    <Row name="r" className="row" title={HOSTILE}>
      <Cell col="a">first</Cell>
      <Cell col="b" {...props}>
        {content}
      </Cell>
    </Row>
  </Table>
);

it.each([
  [HOSTILE, { className: HOSTILE }],
  ['x', { header: true, scope: HOSTILE }],
  [0, { className: 7 }],
  [-1.5, { className: '' }],
  ['', {}],
  [null, {}],
  [false, {}],
])('prints %j with %j without elements where there is no DOM, and to the same bytes', (...cell) => {
  const inPage = rendered(row(...cell), {});
  expect(inPage.cells).toBeGreaterThan(0);
  expect(inPage.html).not.toContain('<img');
  expect(rendered(row(...cell))).toEqual({ html: inPage.html, cells: 0 });
});

it.each([
  ['an element', <b key="b">b</b>, {}],
  ['raw HTML', raw('<i>i</i>'), {}],
  ['a style', 'x', { style: { width: 1 } }],
  ['a title', 'x', { title: 't' }],
  ['a class that is no text', 'x', { className: ['a', 'b'] }],
  ['a blank scope', 'x', { scope: '' }],
])('leaves a row with %s to the renderer', (_, ...cell) => {
  expect(rendered(row(...cell))).toEqual({ html: rendered(row(...cell), {}).html, cells: 2 });
});

it("shows a printed class to Preact's plug-ins", ({ onTestFinished }) => {
  options.attr = (name, value) => `${name}="${value}-seen"`;
  onTestFinished(() => delete options.attr);
  expect(rendered(row('x', { className: 'k' })).html).toContain('<td class="k-seen">x</td>');
});

it('prints any themed table to the bytes that its elements give', () => {
  fc.assert(
    fc.property(anyTable, (spec) => {
      const element = <Table grid={build(spec)} className="spanwise" />;
      const { html, cells } = rendered(element);
      expect([html, cells > 0]).toEqual([
        rendered(element, {}).html,
        / headers[ >]|headers=""/.test(html),
      ]);
    }),
    SEEDED,
  );
});
