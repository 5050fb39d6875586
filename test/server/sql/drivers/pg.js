// pg: pool is a Pool.
export const runIn = (pool) => async (sql, params, signal) => {
  const client = await pool.connect();
  const stop = () => pool.query('SELECT pg_cancel_backend($1)', [client.processID]).catch(() => {});
  signal?.addEventListener('abort', stop);
  try {
    signal?.throwIfAborted();
    return (await client.query(sql, params)).rows;
  } finally {
    signal?.removeEventListener('abort', stop);
    client.release(signal?.aborted);
  }
};
