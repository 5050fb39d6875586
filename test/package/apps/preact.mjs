import { createElement as h } from 'preact';
import { render } from 'preact-render-to-string';
import { Cell, Cols } from 'spanwise/preact';
import { InteractiveTable } from 'spanwise/preact/interactive';

const markers = [h(Cols, { names: ['a', 'b'] }), h(Cell, { row: 'r', col: '' }, 'preact')];
console.log(render(h(InteractiveTable, null, ...markers)));
