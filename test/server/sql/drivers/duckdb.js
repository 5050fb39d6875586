// @duckdb/node-api: instance is a DuckDBInstance. Each query has a connection of its own to interrupt.
export const runIn = (instance) => async (sql, params, signal) => {
  const connection = await instance.connect();
  const stop = () => connection.interrupt();
  signal?.addEventListener('abort', stop);
  try {
    signal?.throwIfAborted();
    return (await connection.runAndReadAll(sql, params)).getRowObjects();
  } finally {
    signal?.removeEventListener('abort', stop);
    connection.closeSync();
  }
};
