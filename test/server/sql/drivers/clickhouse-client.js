// @clickhouse/client: client comes from createClient. The parameters are named p1, p2 and so on.
export const runIn = (client) => async (query, params, signal) => {
  const result = await client.query({
    query,
    query_params: Object.fromEntries(params.map((value, index) => [`p${index + 1}`, value])),
    format: 'JSONEachRow',
    abort_signal: signal,
  });
  return result.json();
};
