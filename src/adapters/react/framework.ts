import { flushSync } from 'react-dom';
import type { Framework } from '../../ui/interactive/kit.js';
import { runtime } from './host.js';

export const framework: Framework = {
  runtime,
  events: { input: 'onChange', focus: 'onFocus', blur: 'onBlur' },
  flush: flushSync,
};
