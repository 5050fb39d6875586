import { useId, useState } from 'preact/hooks';
import type { VirtualHooks } from '../../ui/virtual/virtualizing.js';

function useRedraw(): () => void {
  const [, forceUpdate] = useState({});
  return () => forceUpdate({});
}

export const virtualHooks: VirtualHooks = { useId, useRedraw };
