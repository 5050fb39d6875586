import { useEffect, useRef, useState } from 'preact/hooks';

/** The URL's query string, and a function that changes it so that Back undoes the change. */
export function useSearch(): [string, (params: URLSearchParams) => void] {
  const [search, setSearch] = useState(location.search);
  /** The text field that made the latest entry in the history, if one did. */
  const lastField = useRef<Element | null>(null);

  useEffect(() => {
    const onPopState = () => {
      lastField.current = null;
      setSearch(location.search);
    };
    addEventListener('popstate', onPopState);
    return () => removeEventListener('popstate', onPopState);
  }, []);

  function navigate(params: URLSearchParams) {
    const url = new URL(location.href);
    url.search = `${params}`;
    if (url.search === location.search) return;
    // Typing in one field makes one entry, not one for each letter.
    const field = document.querySelector('input:focus:not([type=checkbox])');
    if (field && field === lastField.current) history.replaceState(null, '', url);
    else history.pushState(null, '', url);
    lastField.current = field;
    setSearch(url.search);
  }

  return [search, navigate];
}
