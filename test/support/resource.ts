/** A value that makes a component wait until `finish` is called. An error is thrown then. */
export function createResource(value) {
  let finish = null;
  let done = false;
  const promise = new Promise((resolve) => {
    finish = () => {
      done = true;
      resolve(value);
    };
  });
  function read() {
    if (!done) throw promise;
    if (value instanceof Error) throw value;
    return value;
  }
  return { value, promise, finish, read };
}

/** Does something, and waits for all the renders that follow. */
export const settle = (act, action) =>
  act(async () => {
    action();
    await new Promise((resolve) => setTimeout(resolve));
  });
