import { failHere, quote } from '../grid/errors.js';
import type { Line, Rule } from '../grid/grid.js';
import { positionIn } from '../grid/order.js';
import { remember } from '../grid/remember.js';
import type { TableView } from '../rules/views.js';
import type { Task } from './lazy.js';
import type { Place } from './match.js';
import type { Sheet } from './sheet.js';
import type { Block } from './totals.js';

/** The value of a cell, or a named property of anything. */
export class RefTask implements Task {
  readonly owner: Ref;
  readonly name: string | undefined;
  state: Task['state'];
  /** The blocks that it aggregated, itself or through properties. */
  aggregated: Set<Block> | undefined;

  constructor(owner: Ref, name?: string) {
    this.owner = owner;
    this.name = name;
  }

  compute(): unknown {
    return this.owner.compute(this.name);
  }

  describe(): string {
    const place = this.owner.describe();
    return this.name === undefined ? place : `the property ${quote(this.name)} of ${place}`;
  }

  *ahead(recent: readonly Task[]): Iterable<Task> {
    const { owner, name } = this;
    const earlier = (recent as RefTask[]).find(
      (task) => task.name === name && task.owner.target === owner.target,
    )?.owner.place;
    const { section, rowLine, colLine } = owner.place;
    const vertical = earlier?.rowLine !== rowLine;
    const [from, here] = vertical ? [earlier?.rowLine, rowLine] : [earlier?.colLine, colLine];
    if (!from || !here) return;
    const lines = vertical ? section!.rows.all : owner.sheet.grid.cols.all;
    const at = positionIn(lines, here);
    const rest = positionIn(lines, from) > at ? lines.slice(0, at) : lines.slice(at + 1).reverse();
    for (const line of rest) yield owner.peer(line, vertical).task(name);
  }
}

/** What cells, lines, sections and the table share: rules, and lazy named properties. */
export abstract class Ref {
  readonly sheet: Sheet;
  abstract readonly target: Rule['target'];
  abstract readonly place: Place;
  protected tasks: Map<string | undefined, RefTask> | undefined;
  private selected: Rule[] | undefined;
  private verdicts: Map<Rule, boolean> | undefined;

  constructor(sheet: Sheet) {
    this.sheet = sheet;
  }

  abstract describe(): string;

  /** The same kind of thing in another row (`vertical`) or column. */
  peer(_line: Line, _vertical: boolean): Ref {
    return this;
  }

  get table(): TableView {
    return this.sheet.table;
  }

  /** The rules that select it, short of their `when`. */
  get candidates(): Rule[] {
    this.selected ??= this.sheet.matcher.select(this.target, this.place);
    return this.selected;
  }

  passes(rule: Rule): boolean {
    const { when } = rule;
    if (!when) return true;
    this.verdicts ??= new Map();
    return remember(this.verdicts, rule, () => !!when(this as never));
  }

  get<Value>(name: string): Value {
    const task = this.task(name);
    try {
      return this.sheet.lazy.read(task) as Value;
    } finally {
      for (const block of task.aggregated ?? []) noteAggregate(this.sheet, block, task);
    }
  }

  task(name?: string): RefTask {
    this.tasks ??= new Map();
    return remember(this.tasks, name, () => new RefTask(this, name));
  }

  compute(name: string | undefined): unknown {
    const rule =
      this.candidates.findLast(
        (rule) => Object.hasOwn(rule.define ?? {}, name!) && this.passes(rule),
      ) ??
      failHere(
        'unknown-name',
        `no rule defines it. Add one with target: "${this.target}" and define.`,
      );
    const definition = rule.define![name!];
    return typeof definition === 'function' ? definition(this) : definition;
  }
}

/** Notes an aggregate on the cell that is being computed, and on the properties in between. */
export function noteAggregate(sheet: Sheet, block: Block, except?: RefTask): void {
  const stack = sheet.lazy.stack as RefTask[];
  for (let height = stack.length; height--; ) {
    const task = stack[height]!;
    if (task === except) continue;
    task.aggregated ??= new Set();
    task.aggregated.add(block);
    if (task.name === undefined) return;
  }
}
