import * as markers from '../../core/jsx/markers.js';
import type { Markers } from '../components/components.js';
import type { Host } from './host.js';

export const Cols: Markers<Host>['Cols'] = markers.ColsMarker;
export const Col: Markers<Host>['Col'] = markers.ColMarker;
export const Section: Markers<Host>['Section'] = markers.SectionMarker;
export const Row: Markers<Host>['Row'] = markers.RowMarker;
export const Cell: Markers<Host>['Cell'] = markers.CellMarker;
export const Rule: Markers<Host>['Rule'] = markers.RuleMarker;
export const Note: Markers<Host>['Note'] = markers.NoteMarker;
