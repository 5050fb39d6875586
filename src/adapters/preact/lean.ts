import { leanFeatures } from '../../core/jsx/lean.js';
import { createTableComponent } from '../../core/jsx/render.js';
import { leanSetup } from '../../ui/controls/lean.js';
import { useInteractiveTable } from '../../ui/render/use-interactive-table.js';
import type { CreateTable } from '../components/components.js';
import type { CreateInteractiveTable } from '../components/interactive.js';
import { framework } from './framework.js';
import { forwardingRef, type Host, runtime } from './host.js';

/** Makes a `Table` with only the given features, so that the others stay out of the bundle. */
export const createTable = ((...features) =>
  createTableComponent(leanFeatures(features), runtime, forwardingRef)) as CreateTable<Host>;

/** Makes an `InteractiveTable` with only the given features and controls. The others are not bundled. */
export const createInteractiveTable = ((...parts) => {
  const setup = leanSetup(parts);
  return forwardingRef('InteractiveTable', function useRender(props) {
    return useInteractiveTable(props, setup, framework);
  });
}) as CreateInteractiveTable<Host>;

export { Cell, Col, Cols, Note, Row, Rule, Section } from './markers.js';
