const files = import.meta.glob<string>(['./examples/*.tsx', './data/*.{ts,json}'], {
  eager: true,
  import: 'default',
  query: '?raw',
});

/** An example's import from `data`. Only the first is inlined, and no example has two. */
const DATA_IMPORT = /^import (.+) from '\.\.\/(data\/[\w.-]+)';\n/m;

/** The source of an example with its data in place of their import, so that it runs as one file. */
export function sourceOf(name: string): string {
  const source = files[`./examples/${name}.tsx`]!;
  const [line, binding, path] = DATA_IMPORT.exec(source) ?? [];
  if (!line) return source;
  const json = files[`./${path}`];
  if (!json) return source.replace(line, () => `\n${files[`./${path}.ts`]}`);
  // Hundreds of records go last, where they do not hide the example.
  const records = `function loadRecords() {\n  return ${json.trim()};\n}\n`;
  return `${source.replace(line, `\nconst ${binding} = loadRecords();\n`)}\n${records}`;
}
