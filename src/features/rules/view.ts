import { failUnlocated, quote } from '../../core/base/errors.js';
import { remember } from '../../core/base/remember.js';
import type { Line, List } from '../../core/grid/model.js';
import { positionIn } from '../../core/grid/order.js';
import type { Rule } from '../../core/grid/rule.js';
import type { Aggregate } from '../../core/values/aggregate.js';
import type { SlotRange } from '../totals/slot-range.js';
import { aggregateRange } from '../totals/slot-range.js';
import type { Address } from './match.js';
import type { Sheet, Target } from './sheet.js';
import type { Task } from './task-runner.js';
import type { TableView } from './view-types.js';

/** Computes the value of a cell, or a named property of any view. */
export class ViewTask implements Task {
  readonly owner: View;
  readonly name: string | undefined;
  state: Task['state'];
  /** The ranges that the task aggregated, directly or through properties. */
  aggregated: Set<SlotRange> | undefined;

  constructor(owner: View, name?: string) {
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

  *ahead(recent: readonly ViewTask[]): Iterable<Task> {
    const { owner, name } = this;
    const earlier = recent.find((task) => task.name === name && task.owner.target === owner.target)
      ?.owner.address;
    const { section, row, col } = owner.address;
    const vertical = earlier?.row !== row;
    const [from, here] = vertical ? [earlier?.row, row] : [earlier?.col, col];
    if (!from || !here) return;
    const lines: List<Line> = vertical ? section!.rows.all : owner.sheet.grid.cols.all;
    const at = positionIn(lines, here);
    const rest = positionIn(lines, from) > at ? lines.slice(0, at) : lines.slice(at + 1).reverse();
    for (const line of rest) yield (owner.peer(line, vertical) as View).task(name);
  }
}

/** What the views of cells, lines, sections and the table share: rules, and named properties. */
export abstract class View implements Target {
  readonly sheet: Sheet;
  abstract readonly target: Rule['target'];
  abstract readonly address: Address;
  protected tasks: Map<string | undefined, ViewTask> | undefined;
  #selected: Rule[] | undefined;
  #whenResults: Map<Rule, boolean> | undefined;

  constructor(sheet: Sheet) {
    this.sheet = sheet;
  }

  abstract describe(): string;

  /** The same kind of view in another row (`vertical`) or column. */
  peer(_line: Line, _vertical: boolean): Target {
    return this;
  }

  get table(): TableView {
    return this.sheet.table;
  }

  get candidates(): Rule[] {
    this.#selected ??= this.sheet.matcher.select(this.target, this.address);
    return this.#selected;
  }

  passes(rule: Rule): boolean {
    const { when } = rule;
    if (!when) return true;
    this.#whenResults ??= new Map();
    return remember(this.#whenResults, rule, () => !!when(this));
  }

  get<Value>(name: string): Value {
    const task = this.task(name);
    try {
      return this.sheet.lazy.read(task) as Value;
    } finally {
      for (const range of task.aggregated ?? []) recordAggregate(this.sheet, range, task);
    }
  }

  task(name?: string): ViewTask {
    this.tasks ??= new Map();
    return remember(this.tasks, name, () => new ViewTask(this, name));
  }

  compute(name: string | undefined): unknown {
    const rule =
      this.candidates.findLast(
        (rule) => Object.hasOwn(rule.define ?? {}, name!) && this.passes(rule),
      ) ??
      failUnlocated(
        'unknown-name',
        `no rule defines it. Add one with target: "${this.target}" and define.`,
      );
    const definition = rule.define![name!];
    return typeof definition === 'function' ? definition(this) : definition;
  }

  protected aggregateBlock(range: SlotRange, aggregate: Aggregate): unknown {
    recordAggregate(this.sheet, range);
    return aggregateRange(this.sheet, range, aggregate);
  }
}

/**
 * Records an aggregated range on the cell that is being computed, and on the property tasks above it
 * on the stack. Other totals use this to recognize the cell as a total and skip it.
 */
function recordAggregate(sheet: Sheet, range: SlotRange, except?: ViewTask): void {
  const stack = sheet.lazy.stack as ViewTask[];
  for (let height = stack.length; height--; ) {
    const task = stack[height]!;
    if (task === except) continue;
    task.aggregated ??= new Set();
    task.aggregated.add(range);
    if (task.name === undefined) return;
  }
}
