import ReactDOM from 'react-dom';
import type { Framework } from '../../ui/widgets/widgets.js';
import { runtime } from './host.js';

export const framework: Framework = {
  runtime,
  events: { input: 'onChange', focus: 'onFocus', blur: 'onBlur' },
  // Not imported by name: the lean entry also loads in a Server Component, which has no such export.
  flush: (change) => ReactDOM.flushSync(change),
};
