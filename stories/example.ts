import type { StoryObj } from '@storybook/preact-vite';
import { type FunctionComponent, h } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { sourceOf } from './source';

const components = import.meta.glob<FunctionComponent>('./examples/*.tsx', {
  eager: true,
  import: 'default',
});

type PropsOf = (params: URLSearchParams) => object;

/** Stands for a server: it renders an example anew with the parameters of the link that was followed. */
function Server({ page, propsOf }: { page: FunctionComponent; propsOf: PropsOf }) {
  const [props, setProps] = useState({});
  useEffect(() => {
    const follow = () => setProps(propsOf(new URLSearchParams(location.hash.slice(1))));
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, [propsOf]);
  return h(page, props);
}

/** The story of a file in examples/, which shows that file, with its data, as its source. */
export function example(name: string, propsOf?: PropsOf): StoryObj {
  const page = components[`./examples/${name}.tsx`]!;
  return {
    render: () => (propsOf ? h(Server, { page, propsOf }) : h(page, null)),
    parameters: { docs: { source: { code: sourceOf(name), language: 'tsx' } } },
  };
}
