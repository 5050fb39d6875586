import type { Control, Owned } from '../../interactive/control.js';

export interface ServerOptions {
  /** The rows on all pages. Says that a server has sorted, filtered and paged the data. */
  rowCount?: number;
}

export interface Server extends Owned {
  options: ServerOptions;
}

export const isOnServer = ({ rowCount }: ServerOptions): boolean => rowCount !== undefined;

/** Shows the rows as a server gave them. The other controls then only change the state. */
export const server: Control<Server> = {
  options: { rowCount: '' },
  instead: { rows: (grid, { options }, run) => (isOnServer(options) ? grid : run()) },
};
