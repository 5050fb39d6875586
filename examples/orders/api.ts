const TIMEOUT_MS = 15_000;

/** Posts JSON. It rejects if the server fails, or does not answer in time. */
export async function post<Reply>(path: string, body: unknown, signal?: AbortSignal) {
  const timeout = AbortSignal.timeout(TIMEOUT_MS);
  const response = await fetch(path, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
    signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
  });
  if (response.ok) return (await response.json()) as Reply;
  // With this code, the table does not offer to send the same request again.
  const code = response.status === 400 ? 'invalid-request' : undefined;
  throw Object.assign(new Error(await response.text()), { code });
}
