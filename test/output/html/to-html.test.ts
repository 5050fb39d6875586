import { raw, table } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { refusal } from '../../support/read';

describe('HTML', () => {
  const cell = (content, attributes) =>
    table()
      .td('r', 'c', content, attributes)
      .render()
      .replace(/.*<tr>|<\/tr>.*/g, '');

  it('shows 0, and nothing for null, undefined and booleans', () => {
    expect([0, 5n, null, undefined, true, false].map((content) => cell(content)).join('')).toBe(
      `<td>0</td><td>5</td>${'<td></td>'.repeat(4)}`,
    );
  });

  it('escapes content and attributes, unless they are raw', () => {
    expect(cell(['<b>&', raw('<i>x</i>')], { title: '"><x' })).toBe(
      '<td title="&quot;&gt;&lt;x">&lt;b&gt;&amp;<i>x</i></td>',
    );
  });

  it('cannot be made to print raw HTML by parsed JSON', () => {
    const forged = [
      JSON.stringify(raw('<img>')),
      '{"$$typeof":"x","type":"img","props":{}}',
      '{"constructor":null,"type":"img","props":{}}',
      '{"toString":1}',
    ];
    for (const json of forged) {
      expect(refusal(() => cell(JSON.parse(json))).message).toContain('cannot be shown');
    }
    expect(
      refusal(() => cell('', { dangerouslySetInnerHTML: { __html: '<img>' } })).message,
    ).toContain('raw(html)');
  });

  it('prints no handler, and booleans and styles as the frameworks do', () => {
    const style = {
      width: 40,
      lineHeight: 2,
      margin: 0,
      '--myGap': 3,
      WebkitLineClamp: 2,
      color: undefined,
    };
    expect(
      cell('', {
        onClick() {},
        onmouseover: 'x()',
        ref: {},
        tabIndex: 0,
        inert: true,
        autoFocus: false,
        'aria-busy': false,
        style,
      }),
    ).toBe(
      '<td tabindex="0" inert="" aria-busy="false" style="width:40px;line-height:2;margin:0;--myGap:3;-webkit-line-clamp:2"></td>',
    );
  });

  it('merges a style string with a style object', () => {
    const grid = table()
      .setColAttribute('c', 'style', 'background: url("a;b"); font-size: 2em')
      .td('r', 'c', '', { style: { top: 1 } });
    expect(grid.render()).toContain(
      'style="background:url(&quot;a;b&quot;);font-size:2em;top:1px"',
    );
  });
});
