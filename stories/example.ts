import type { StoryObj } from '@storybook/preact-vite';
import { type FunctionComponent, h } from 'preact';

const components = import.meta.glob<FunctionComponent>('./examples/*.tsx', {
  eager: true,
  import: 'default',
});
const sources = import.meta.glob<string>('./examples/*.tsx', {
  eager: true,
  import: 'default',
  query: '?raw',
});

/** The story of a file in examples/, which shows that very file as its source. */
export function example(name: string): StoryObj {
  const path = `./examples/${name}.tsx`;
  return {
    render: () => h(components[path]!, null),
    parameters: { docs: { source: { code: sources[path], language: 'tsx' } } },
  };
}
