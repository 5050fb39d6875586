import { MARKERS_BY_NAME } from '../../core/jsx/markers.js';
import type { Markers } from '../components/components.js';
import type { Host } from './host.js';

const { Cell, Col, Cols, Note, Row, Rule, Section }: Markers<Host> = MARKERS_BY_NAME;

export { Cell, Col, Cols, Note, Row, Rule, Section };
