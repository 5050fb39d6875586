import {
  Component,
  Suspense,
  startTransition,
  use,
  useActionState,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  useTransition,
} from 'react';
import { createRoot } from 'react-dom/client';
import { Cell, Row, Table } from '../../../src/adapters/react/index';

const query = new URLSearchParams(location.search);
const work = () => new Promise((resolve, reject) => Object.assign(window, { resolve, reject }));

/** Each gives a text, and a function that starts work which changes it. */
const HOOKS = {
  action() {
    const [text, act, pending] = useActionState(async () => await work(), 'idle');
    return [pending ? 'pending' : text, () => startTransition(act)];
  },
  transition() {
    const [pending, start] = useTransition();
    const [text, setText] = useState('idle');
    return [pending ? 'pending' : text, () => start(async () => setText(await work()))];
  },
  use() {
    const [pending, start] = useTransition();
    const [promise, setPromise] = useState(null);
    const text = promise ? use(promise) : 'idle';
    return [pending ? 'pending' : text, () => start(() => setPromise(work()))];
  },
};
const useWork = HOOKS[query.get('hook')];
window.seen = [];

function Saver({ onStart }) {
  const [text, start] = useWork();
  const cell = useRef(null);
  useLayoutEffect(() => void window.seen.push(`${text}=${cell.current.textContent}`), [text]);
  useEffect(() => {
    document.title = text;
  }, [text]);
  const onClick = () => {
    start();
    onStart();
  };
  return (
    <Row onClick={onClick}>
      <Cell col="a" ref={cell}>
        {text}
      </Cell>
    </Row>
  );
}

function Page() {
  const [turn, setTurn] = useState(0);
  // The table then renders in the same transition as the wrapper that waits.
  const onStart = () => query.has('parent') && startTransition(() => setTurn(turn + 1));
  return (
    <Table>
      <Saver onStart={onStart} />
    </Table>
  );
}

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error ? `Caught ${this.state.error.message}` : this.props.children;
  }
}

createRoot(document.querySelector('main'), { onCaughtError() {} }).render(
  <Boundary>
    <Suspense fallback="Loading">
      <Page />
    </Suspense>
  </Boundary>,
);
