import { layout } from 'spanwise';
import { gridOf } from '../../src/core/jsx/table-grid';
import { TableController } from '../../src/ui/controller/controller';
import { fullSetup } from '../../src/ui/controls/all';

const builder = { build: (props, features) => gridOf(props, features, { Fragment: Symbol() }) };

/** A table without a framework. As in one, a change shows only once `render` is called. */
export function headless(given, ...controls) {
  let props = { rowKey: 'id', ...given };
  const table = {
    isDirty: false,
    render(change?) {
      props = { ...props, ...change };
      do {
        table.isDirty = false;
        const render = controller.render(props, builder);
        table.snapshot = render.snapshot;
        controller.commit(render);
      } while (table.isDirty);
      return table;
    },
    /** Starts a render that is never committed, as in an interrupted transition. */
    discard: (change) => void controller.render({ ...props, ...change }, builder),
    get view() {
      return table.snapshot.view;
    },
    /** The texts of the drawn rows of the bodies or of the foot. */
    rows: (type = 'body') =>
      layout(table.snapshot.grid)
        .sections.filter((section) => section.tag === `t${type}`)
        .flatMap(({ rows }) =>
          rows.map(({ cells }) => cells.map(({ content }) => `${content ?? ''}`)),
        ),
    /** Renders once the promises that are under way have settled. */
    async tick() {
      await new Promise((resolve) => setImmediate(resolve));
      return table.render();
    },
    /** Does so until nothing is loading. */
    async settle() {
      while ((await table.tick()).snapshot.rows.status.isLoading);
      return table;
    },
  };
  const controller = new TableController(fullSetup(...controls), props.defaultState, () => {
    table.isDirty = true;
  });
  return table.render();
}
