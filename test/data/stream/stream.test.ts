import { once } from 'node:events';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fromRecords, streamRecords, toHtml } from 'spanwise';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { refusal } from '../../support/read';

const record = (n) => ({ name: `<${n}>`, info: { n, half: n / 2 } });
const records = (length) => Array.from({ length }, (_, n) => record(n));
const cols = [
  { name: 'name', header: true },
  { name: 'info.n', total: 'sum' },
  { name: 'info.half', total: 'mean', format: { style: 'percent' } },
];

function cursor(length, failure) {
  const log = { read: 0, closed: false };
  async function* rows() {
    try {
      while (log.read < length) yield record(log.read++);
      if (failure) throw failure;
    } finally {
      log.closed = true;
    }
  }
  return { log, rows: rows() };
}

async function textOf(chunks) {
  let text = '';
  for await (const chunk of chunks) text += chunk;
  return text;
}

describe('streamRecords', () => {
  it.each([0, 1, 50])('gives what fromRecords gives for %i records', async (length) => {
    for (const options of [
      {},
      { cols, stripes: true, caption: 'C', scroll: true, className: 'spanwise' },
      { cols: cols.slice(1) },
    ]) {
      expect(await textOf(streamRecords(cursor(length).rows, options))).toBe(
        toHtml(fromRecords(records(length), options)),
      );
    }
  });

  it('reads no further than it is asked to, and closes its source when the reader stops', async () => {
    const { log, rows } = cursor(1000);
    const stream = streamRecords(rows);
    await stream.next();
    await stream.next();
    expect(log).toEqual({ read: 2, closed: false });
    await stream.return();
    expect(log).toEqual({ read: 2, closed: true });
  });

  it('closes a source that it never read', async () => {
    const close = vi.fn(async () => ({ done: true }));
    await streamRecords({ [Symbol.asyncIterator]: () => ({ next() {}, return: close }) }).return();
    expect(close).toHaveBeenCalledOnce();
  });

  it("passes on its source's error, and closes the source on its own", async () => {
    const failure = new Error('connection lost');
    await expect(textOf(streamRecords(cursor(3, failure).rows))).rejects.toBe(failure);
    const { log, rows } = cursor(9);
    await expect(
      textOf(streamRecords(rows, { cols: [{ name: 'name', total: 'sum' }] })),
    ).rejects.toThrow(/record 0: "<0>" in the field "name"/);
    expect(log.closed).toBe(true);
  });

  it('refuses a field that comes after the header has gone', async () => {
    await expect(textOf(streamRecords([{ a: 1 }, { a: 1, b: 2 }]))).rejects.toThrow(
      'Record 1 has a field that the first record lacks',
    );
  });

  it.each([
    { cols: [{ name: 'n', total: 'median' }] },
    { cols: [{ name: 'n', total: () => 0 }] },
    { cols: [{ name: 'n', merge: true }] },
    { sortBy: 'n' },
    { groupBy: 'n' },
    { rules: [{ at: '*,last' }] },
  ])('refuses %j before the first byte', (options) => {
    expect(refusal(() => streamRecords(cursor(1).rows, options)).message).toContain(
      'cannot stream',
    );
  });

  async function serve(rows) {
    const server = createServer((_, response) => {
      pipeline(Readable.from(streamRecords(rows, { cols })), response).catch(() => {});
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close().closeAllConnections());
    return fetch(`http://127.0.0.1:${server.address().port}/`);
  }

  it('pipes into a Node response', async () => {
    expect(await (await serve(cursor(500).rows)).text()).toBe(
      toHtml(fromRecords(records(500), { cols })),
    );
  });

  it('waits for a slow client, and closes its source when that leaves', async () => {
    const { log, rows } = cursor(2_000_000);
    const response = await serve(rows);
    let before = -1;
    while (log.read !== before) {
      before = log.read;
      await new Promise((resolve) => setTimeout(resolve, 200));
    }
    expect(log.closed).toBe(false);
    await response.body.cancel();
    await vi.waitFor(() => expect(log.closed).toBe(true), 5000);
    expect(log.read).toBeLessThan(2_000_000);
  });

  it('pipes into a web Response', async () => {
    const body = ReadableStream.from(streamRecords(cursor(500).rows, { cols })).pipeThrough(
      new TextEncoderStream(),
    );
    expect(await new Response(body).text()).toBe(toHtml(fromRecords(records(500), { cols })));
  });
});
