import '../../../src/style.css';

export const region = () => document.querySelector('[role=region]');

export const painted = () =>
  new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done))));
