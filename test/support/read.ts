import { JSDOM } from 'jsdom';
import { TableError, toHtml } from 'spanwise';

const { document } = new JSDOM().window;

/** The real `<table>` that a browser would parse from HTML, a Grid, a builder or a query. */
export function parse(source) {
  if (source.nodeType) return source.querySelector('table') ?? source;
  const holder = document.createElement('div');
  holder.innerHTML = typeof source === 'string' ? source : toHtml(source);
  return holder.querySelector('table');
}

const PARTS = { head: 'THEAD', body: 'TBODY', foot: 'TFOOT' };

export function sectionsOf(source, part) {
  const wanted = part ? [PARTS[part]] : Object.values(PARTS);
  return [...parse(source).children].filter((child) => wanted.includes(child.tagName));
}

export const rowsOf = (source, part) =>
  sectionsOf(source, part).flatMap((section) => [...section.children]);

/** `|` parts cells, `/` parts rows, and `(r2c3)` is rowspan 2 and colspan 3. */
export function sketch(source, part, show = (cell) => cell.textContent) {
  const spans = ({ rowSpan, colSpan }) =>
    `(${rowSpan > 1 ? `r${rowSpan}` : ''}${colSpan > 1 ? `c${colSpan}` : ''})`.replace('()', '');
  return rowsOf(source, part)
    .map((row) => [...row.children].map((cell) => show(cell) + spans(cell)).join(' | '))
    .join(' / ')
    .replace(/ +/g, ' ')
    .trim();
}

/** A sketch of one attribute in place of the text, with `-` where it is missing. */
export const sketchOf = (attribute, source, part) =>
  sketch(source, part, (cell) => cell.getAttribute(attribute) ?? '-');

/** The cell on each slot, by HTML's own algorithm. Throws unless each is covered exactly once. */
export function slotsOf(source, part) {
  const slots = sectionsOf(source, part).flatMap((section) => {
    const rows = [...section.children].map(() => []);
    [...section.children].forEach((row, y) => {
      let x = 0;
      for (const cell of row.children) {
        while (rows[y][x]) x++;
        for (let down = y; down < y + cell.rowSpan; down++) {
          if (!rows[down]) throw new Error(`A span leaves its section in row ${y}`);
          for (let right = x; right < x + cell.colSpan; right++) {
            if (rows[down][right]) throw new Error(`Slot ${down}, ${right} is covered twice`);
            rows[down][right] = cell;
          }
        }
      }
    });
    return rows;
  });
  slots.forEach((row, y) => {
    if (row.length !== slots[0].length || row.includes(undefined)) {
      throw new Error(`Row ${y} has a hole`);
    }
  });
  return slots;
}

export const textsOf = (source, part) =>
  slotsOf(source, part).map((row) => row.map((cell) => cell.textContent));

/** The tree of tags, attributes and text, free of the order and spelling that emitters differ in. */
export function canonical(source) {
  const visit = (node) => {
    if (node.nodeType === 3) return node.data;
    const attributes = [...node.attributes].map(({ name, value }) => [
      name,
      name === 'style' ? node.style.cssText : value,
    ]);
    for (const child of [...node.childNodes]) if (child.nodeType === 8) child.remove();
    node.normalize();
    return [node.tagName, Object.fromEntries(attributes), ...[...node.childNodes].map(visit)];
  };
  return visit(parse(source).cloneNode(true));
}

/** The TableError that `run` throws. */
export function refusal(run) {
  try {
    run();
  } catch (error) {
    if (error instanceof TableError) return error;
    throw error;
  }
  throw new Error('Nothing was refused');
}
