// sql.js: database is a Database.
export const runIn = (database) => (sql, params) => {
  const statement = database.prepare(sql, params);
  try {
    const rows = [];
    while (statement.step()) rows.push(statement.getAsObject());
    return rows;
  } finally {
    statement.free();
  }
};
