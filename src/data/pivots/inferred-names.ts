// Lets the compiler infer the names that a pivot's calculations can read, from the options as they are written.
// A name is wrapped in a template type where something else may stand in its place, so that only text is inferred.

interface WrittenOptions<Values extends string, Keys extends string> {
  values?: readonly (`${Values}` | { name: Values } | { field: `${Values}` })[];
  rows?: readonly WrittenField<Keys>[];
  cols?: readonly WrittenField<Keys>[];
}

// The compiler stops inferring at an array within an array, so these lists are only array-like.
interface WrittenField<Keys extends string> {
  order?: ArrayLike<`${Keys}`>;
  calculated?: ArrayLike<{ name: Keys }>;
}

/** `Options`, while `Values` and `Keys` are inferred. The first branch exists only for that, and is never taken. */
export type InferringNames<Options, Values extends string, Keys extends string> = [
  Values | 'count',
  Keys,
] extends [symbol, symbol]
  ? WrittenOptions<Values, Keys>
  : Options;

/** A value without a name or a field is a count of the records. */
export type ValueNames<Values extends string> = NoInfer<Values> | 'count';

/** The keys that were written, and those that the types of the records' fields list. */
export type KeyNamesOf<Item, Keys extends string> =
  NoInfer<Keys> | { [Name in keyof Item]-?: Literal<Item[Name]> }[keyof Item];

type Literal<Text> = Text extends string ? (string extends Text ? never : Text) : never;
