import type { Name } from '../../core/base/names.js';
import { readOptions } from '../../core/base/options.js';
import type { NumberScaleOptions, ScaleRule } from './number-rule.js';
import { NUMBER_SCALE, numberRule } from './number-rule.js';
import type { Domain } from './scale.js';
import { normalize } from './scale.js';

/** A rule that draws a bar behind each number, from zero. */
export function dataBars<const Col extends Name = never>(
  options: NumberScaleOptions<Col> & { color?: string; negativeColor?: string } = {},
): ScaleRule<Col> {
  readOptions(options, { ...NUMBER_SCALE, color: 'string', negativeColor: 'string' }, 'dataBars');
  const { color = 'rgba(66, 146, 198, 0.35)', negativeColor = 'rgba(222, 70, 60, 0.35)' } = options;
  return numberRule(options, (value, [min, max]) => {
    const domain: Domain = [options.min ?? Math.min(min, 0), options.max ?? Math.max(max, 0)];
    const [from, to] = [Math.min(value, 0), Math.max(value, 0)].map(
      (end) => `${Number((normalize(end, domain) * 100).toFixed(1))}%`,
    );
    const fill = value < 0 ? negativeColor : color;
    return {
      backgroundImage: `linear-gradient(to var(--spanwise-end, right), transparent ${from}, ${fill} ${from}, ${fill} ${to}, transparent ${to})`,
    };
  });
}
