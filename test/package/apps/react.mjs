import { createElement as h } from 'react';
import { renderToStaticMarkup as render } from 'react-dom/server';
import { Cell, Cols } from 'spanwise/react';
import { InteractiveTable } from 'spanwise/react/interactive';

const markers = [h(Cols, { names: ['a', 'b'] }), h(Cell, { row: 'r', col: '' }, 'react')];
console.log(render(h(InteractiveTable, null, ...markers)));
