// mysql2/promise: pool is a Pool. Use execute, since query would take a ? in a name for a parameter.
export const runIn = (pool) => async (sql, params, signal) => {
  const connection = await pool.getConnection();
  const stop = () => pool.query('KILL QUERY ?', [connection.threadId]).catch(() => {});
  signal?.addEventListener('abort', stop);
  try {
    signal?.throwIfAborted();
    const [rows] = await connection.execute(sql, params);
    // A server holds only so many prepared statements, for all its clients together.
    connection.unprepare(sql);
    return rows;
  } finally {
    signal?.removeEventListener('abort', stop);
    if (signal?.aborted) connection.destroy();
    else connection.release();
  }
};
