import { isElement, resolveLazy } from '../../core/base/content.js';
import type { Place } from '../../core/base/errors.js';
import { describePlace, isThenable, TableError } from '../../core/base/errors.js';
import { BOUNDARY } from '../../core/jsx/markers.js';
import { kindOf } from './exotic.js';

/** Resolves a node from a Server Component, and throws if it is from across the "use client" boundary. */
export function fromServer(node: unknown, place: Place): unknown {
  const resolved = load(node, place);
  if (isElement(resolved) && kindOf(resolved.type) === 'react.client.reference') {
    refuseBoundary('A client component', place);
  }
  return resolved;
}

function load(node: unknown, place: Place): unknown {
  try {
    return resolveLazy(node);
  } catch (cause) {
    if (isThenable(cause)) throw cause;
    // A marker that a server tried to render for a table in the browser arrives as an error.
    return refuseBoundary('What a Server Component rendered', place, cause);
  }
}

function refuseBoundary(what: string, place: Place, cause?: unknown): never {
  const message = `${what} cannot stand in ${describePlace(place)}. ${BOUNDARY} Write both in one client component.`;
  // In production, the digest is all that React tells the browser of an error on the server.
  throw Object.assign(new TableError('invalid-child', message, { cause }), { digest: message });
}
