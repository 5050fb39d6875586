import { parse, slotsOf } from './read';

/** Each cell of a table with its place, and the slots that they cover. */
export function modelOf(source) {
  const table = parse(source);
  const slots = slotsOf(table);
  const places = new Map();
  slots.forEach((row, y) => {
    row.forEach((cell, x) => {
      if (!places.has(cell)) places.set(cell, { x, y, w: cell.colSpan, h: cell.rowSpan });
    });
  });
  return { table, slots, places };
}

const isHeader = (cell) => cell.tagName === 'TH';
const scopeOf = (cell) => cell.getAttribute('scope');
const sectionOf = (cell) => cell.parentNode.parentNode;
const indentOf = (cell) => Number(/([\d.]+)rem\)/.exec(cell.getAttribute('style'))?.[1] ?? 0);
const isBlank = (cell) => !cell.children.length && !cell.textContent.trim();

/** The standard's scan from one slot of a cell, to the left or upwards. */
function scan({ slots, places }, principal, start, [dx, dy]) {
  const found = [];
  const opaque = [];
  let block = isHeader(principal) ? [principal] : [];
  for (let [x, y] = [start.x + dx, start.y + dy]; x >= 0 && y >= 0; x += dx, y += dy) {
    const cell = slots[y][x];
    if (!isHeader(cell)) {
      opaque.push(...block);
      block = [];
      continue;
    }
    block.push(cell);
    const extent = (one) => (({ x, y, w, h }) => `${dx ? [y, h] : [x, w]}`)(places.get(one));
    const blocked = opaque.some((other) => extent(other) === extent(cell));
    if (!blocked && scopeOf(cell) === (dx ? 'row' : 'col')) found.push(cell);
  }
  return found;
}

/** "The algorithm for assigning header cells" of the HTML standard, for headers that have a scope. */
export function assignedHeaders(model, principal) {
  const { table, places } = model;
  const { x, y, w, h } = places.get(principal);
  const found = [];
  if (principal.hasAttribute('headers')) {
    const ids = principal.getAttribute('headers').split(' ');
    found.push(...[...places.keys()].filter(({ id }) => id && ids.includes(id)));
  } else {
    for (let at = y; at < y + h; at++) found.push(...scan(model, principal, { x, y: at }, [-1, 0]));
    for (let at = x; at < x + w; at++) found.push(...scan(model, principal, { x: at, y }, [0, -1]));
    const colgroups = [...table.children]
      .filter(({ tagName }) => tagName === 'COLGROUP')
      .flatMap((group) => new Array(group.children.length || group.span).fill(group));
    for (const [cell, place] of places) {
      if (place.x >= x + w || place.y >= y + h) continue;
      if (scopeOf(cell) === 'rowgroup' && sectionOf(cell) === sectionOf(principal))
        found.push(cell);
      if (scopeOf(cell) === 'colgroup' && colgroups[place.x] === colgroups[x]) found.push(cell);
    }
  }
  return [...new Set(found)].filter((cell) => cell !== principal && !isBlank(cell));
}

/** For each data cell with text: that text, and the sorted texts of its headers. */
export function headersByText(source) {
  const model = modelOf(source);
  const cells = [...model.places.keys()].filter((cell) => !isHeader(cell) && !isBlank(cell));
  return Object.fromEntries(
    cells.map((cell) => [
      cell.textContent,
      assignedHeaders(model, cell)
        .map(({ textContent }) => textContent)
        .sort()
        .join(' '),
    ]),
  );
}

/**
 * Lists each data cell that lacks a header of the head above it or of the start of its row, or that
 * has one that is neither above nor beside it. A later header may take the place of an earlier one.
 */
export function headerFaults(source) {
  const model = modelOf(source);
  const { places, slots } = model;
  const headers = [...places.keys()].filter((cell) => isHeader(cell) && !isBlank(cell));
  return [...places].flatMap(([cell, { x, y, w, h }]) => {
    if (isHeader(cell) || isBlank(cell) || sectionOf(cell).tagName === 'THEAD') return [];
    // A note runs under all columns, and is about none of them.
    if (cell.parentNode.classList.contains('spanwise-note')) return [];
    const isAbove = (one) =>
      (({ x: hx, y: hy, w: hw }) => hy < y && hx < x + w && x < hx + hw)(places.get(one));
    const isBeside = (one) => (({ y: hy, h: hh }) => hy < y + h && y < hy + hh)(places.get(one));
    const isTitle = (one) =>
      sectionOf(one).tagName !== 'THEAD' &&
      slots[places.get(one).y].every((other) => other === one || isBlank(other));
    // In an outline, the ancestors of a row are the nearest headers above it that are less indented.
    const ancestors = [];
    let indent = indentOf(slots[y][0]);
    for (let above = y - 1; above >= 0 && indent > 0; above--) {
      const first = slots[above][0];
      if (!isHeader(first) || indentOf(first) >= indent) continue;
      ancestors.push(first);
      indent = indentOf(first);
    }
    const mayHave = headers.filter((one) =>
      isTitle(one) &&
      !isBeside(one) &&
      (scopeOf(one) === 'rowgroup' || places.get(one).w === slots[0].length)
        ? sectionOf(one) === sectionOf(cell) && places.get(one).y < y
        : scopeOf(one).startsWith('col')
          ? isAbove(one) || (isTitle(one) && sectionOf(one) === sectionOf(cell))
          : isBeside(one) || scopeOf(one) === 'rowgroup',
    );
    const inBody = mayHave.filter((one) => sectionOf(one).tagName !== 'THEAD');
    const columnReplaced = inBody.some(
      (one) =>
        scopeOf(one).startsWith('col') &&
        !isTitle(one) &&
        slots[places.get(one).y - 1]?.[places.get(one).x].parentNode.parentNode.tagName !== 'THEAD',
    );
    const left = inBody.filter((one) => scopeOf(one) === 'row' && places.get(one).x < x);
    const nearest = left.toSorted((a, b) => places.get(a).x - places.get(b).x).slice(-1);
    const mustHave = [
      ...(columnReplaced
        ? []
        : mayHave.filter((one) => !inBody.includes(one) && scopeOf(one).startsWith('col'))),
      ...nearest,
      ...ancestors,
    ];
    const has = assignedHeaders(model, cell);
    return [
      ...mustHave
        .filter((one) => !has.includes(one))
        .map((one) => `${cell.textContent} lacks ${one.textContent}`),
      ...has
        .filter((one) => !mayHave.includes(one) && !ancestors.includes(one))
        .map((one) => `${cell.textContent} has ${one.textContent}`),
    ];
  });
}
