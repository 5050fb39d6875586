// Parts in the manner of shadcn/ui: a native element that adds classes and passes the rest on.
const part =
  (Tag, classes) =>
  ({ className = '', ...props }) => (
    <Tag data-slot={Tag} className={`${classes} ${className}`} {...props} />
  );

const Bare = part('table', 'w-full caption-bottom');

export const parts = {
  table: (props) => (
    <div className="overflow-x-auto">
      <Bare {...props} />
    </div>
  ),
  caption: part('caption', 'mt-4'),
  thead: part('thead', 'border-b'),
  tbody: part('tbody', 'text-sm'),
  tr: part('tr', 'border-b'),
  th: part('th', 'p-2 text-left'),
  td: part('td', 'p-2'),
};
