import { leanFeatures } from '../../core/jsx/lean.js';
import { MARKERS_BY_NAME } from '../../core/jsx/markers.js';
import { tableOf } from '../../core/jsx/render.js';
import type { CreateTable, Markers } from '../components/components.js';
import { forwardingRef, type Host, runtime } from './host.js';

/** Makes a `Table` that has, and costs, only the features that it is given. */
export const createTable = ((...features) =>
  tableOf(leanFeatures(features), runtime, forwardingRef)) as CreateTable<Host>;

const { Cell, Col, Cols, Note, Row, Rule, Section }: Markers<Host> = MARKERS_BY_NAME;

export { Cell, Col, Cols, Note, Row, Rule, Section };
