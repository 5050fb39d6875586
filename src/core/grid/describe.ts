import { fail } from '../base/errors.js';
import type { Name } from '../base/names.js';
import { nearest, toName, toPath } from '../base/names.js';
import { descendantsOf, dottedName, pathOf } from './lines.js';
import type { Col, Line, Row, Section } from './model.js';

// How lines, sections and slots are named in error messages.

type SectionName = Pick<Section, 'type' | 'name'>;

export const describeLine = (line: Line): string => JSON.stringify(toName(pathOf(line)));

export const describeSection = ({ type, name }: SectionName): string =>
  name === undefined ? `the ${type}` : `the ${type} ${JSON.stringify(name)}`;

export const describeRow = (section: SectionName, row: Row): string =>
  `row ${describeLine(row)} of ${describeSection(section)}`;

export const describeSlot = (section: SectionName, row: Row, col: Col): string =>
  `row ${describeLine(row)}, column ${describeLine(col)} of ${describeSection(section)}`;

export function unknownName(what: string, name: Name, roots: Line[], place = ''): never {
  const path = toPath(name);
  const lines = roots.flatMap((root) => descendantsOf(root));
  const sameNamed = lines.filter((line) => path.length === 1 && line.name === path[0]);
  const guess = sameNamed[0] ?? nearest(path.join('.'), lines, dottedName);
  const guesses = sameNamed.length ? sameNamed.slice(0, 3) : guess ? [guess] : [];
  return fail(
    'unknown-name',
    `Unknown ${what} ${JSON.stringify(name)}${place && ` at ${place}`}. ${
      guess ? `Did you mean ${guesses.map(describeLine).join(' or ')}?` : 'Declare it first.'
    }`,
  );
}
