import { once } from 'node:events';
import type { IncomingMessage, Server } from 'node:http';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { TableError } from 'spanwise';
import type { SqlDialect, SqlRun } from 'spanwise/sql';
import { sql, sqlSource } from 'spanwise/sql';
import type { Order } from './orders';
import { cols, groupBy, model } from './orders';

const MAX_BYTES = 1_000_000;

/** The files of the screens, by their paths. */
export type Files = ReadonlyMap<string, { type: string; body: string | Uint8Array }>;

const badRequest = (message: string) => new TableError('invalid-request', message);

async function readJson(request: IncomingMessage): Promise<unknown> {
  // A page of another site cannot send this type without asking first.
  if (request.headers['content-type'] !== 'application/json') throw badRequest('Send JSON.');
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_BYTES) chunks.push(chunk);
  }
  if (size > MAX_BYTES) throw badRequest(`Send at most ${MAX_BYTES} bytes.`);
  try {
    return JSON.parse(`${Buffer.concat(chunks)}`);
  } catch {
    throw badRequest('Send JSON.');
  }
}

/** Serves the screens and their orders. It has no login, so only this machine can reach it. */
export async function serveOrders(
  database: { dialect: SqlDialect; run: SqlRun },
  files: Files,
  port: number,
): Promise<{ server: Server; origin: string }> {
  const { dialect, run } = database;
  const source = sqlSource({ dialect, run, from: 'orders' });
  const orders = source.records<Order>({
    cols,
    rowKey: 'id',
    groupBy,
    include: ['remark'],
  });

  async function ship(selection: unknown) {
    const update = await orders.statementFor(
      selection,
      (keys) =>
        sql`UPDATE orders SET status = 'Shipped' WHERE status = 'Paid' AND id IN (${keys}) RETURNING id`,
    );
    return { shipped: (await run(update.sql, update.params, undefined)).length };
  }

  const actions = new Map<string, (body: unknown, signal: AbortSignal) => Promise<unknown>>([
    ['POST /orders', orders],
    ['POST /ship', ship],
    ['POST /pivot', source.pivots(model)],
  ]);

  const server = createServer(async (request, response) => {
    const send = (status: number, type: string, body: string | Uint8Array) =>
      void response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body);
    const [path = ''] = request.url!.split('?');
    const action = actions.get(`${request.method} ${path}`);
    if (!action) {
      const file = files.get(path);
      return file ? send(200, file.type, file.body) : send(404, 'text/plain', 'Not found.');
    }
    // When the table cancels a request, its queries stop too.
    const gone = new AbortController();
    response.on('close', () => gone.abort());
    try {
      const reply = await action(await readJson(request), gone.signal);
      send(200, 'application/json', JSON.stringify(reply));
    } catch (error) {
      if (gone.signal.aborted) return;
      if (error instanceof TableError && error.code === 'invalid-request') {
        return send(400, 'text/plain', error.message);
      }
      // The message of any other error is for the log: it may quote the database.
      console.error(error);
      send(500, 'text/plain', 'The server failed.');
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}
