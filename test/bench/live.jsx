import { createRoot } from '#client';
import { ACTIONS, Ours, TanStack } from './long-tables.jsx';
import { cellTexts, checkEqual, medians } from './measure.js';
import { makeNamedRecords } from './workload.js';

/** Each action is the first on a table that was just mounted, so nothing of it is cached. */
async function timeAction(records, action, plain, rounds) {
  const container = document.body.appendChild(document.createElement('div'));
  container.hidden = true;
  const { render, flush } = createRoot(container);
  const shown = {};
  const caseOf = (Component) => ({
    async prepare() {
      if (container.firstChild) shown[shown.last] = cellTexts(container.innerHTML);
      shown.last = Component.name;
      render(null);
      if (action) render(<Component records={records} />);
      await new Promise((done) => setTimeout(done));
    },
    run: () => (action ? flush(() => action(container)) : render(<Component records={records} />)),
  });
  const cases = { ours: caseOf(Ours), tanStack: caseOf(TanStack), ...(plain && { plain }) };
  const times = await medians(cases, rounds, { warmUp: 2 });
  checkEqual('The first page', shown.Ours, shown.TanStack);
  render(null);
  return times;
}

globalThis.timeLive = async (rounds) => {
  const records = makeNamedRecords(100_000);
  const { compare } = new Intl.Collator('en', { numeric: true });
  const time = (action, plain) => timeAction(records, action, plain, rounds);
  return {
    mount: await time(),
    numbers: await time(ACTIONS.numbers, () => records.toSorted((a, b) => a.a2 - b.a2)),
    text: await time(ACTIONS.text, () => records.toSorted((a, b) => compare(a.a1, b.a1))),
    letter: await time(ACTIONS.letter),
    digit: await time(ACTIONS.digit),
  };
};
