import { Component, options } from 'preact';
import { expect, it, onTestFinished } from 'vitest';
import { Cell, collect, runtime, Table } from '#framework';
import { refusal } from '../../support/read';

it.each([
  ['list of effects', {}],
  ['parent node', Object.assign(new Component(), { __h: [] })],
])('says so if a component has no %s', (part, component) => {
  const { code, message } = refusal(() => runtime.holdEffects(() => null, 'key', component));
  expect([code, message]).toEqual(['missing-peer', expect.stringContaining(`${part} of Preact`)]);
});

it('says so if Preact does not tell of hooks', () => {
  const value = options.__h;
  Object.defineProperty(options, '__h', { configurable: true, get() {}, set() {} });
  onTestFinished(() => void Object.defineProperty(options, '__h', { value, writable: true }));
  const Wrapper = () => <Cell row="r" col="c" />;
  const table = (
    <Table>
      <Wrapper />
    </Table>
  );
  expect(refusal(() => collect(table)).message).toContain('option for hooks of Preact');
});
