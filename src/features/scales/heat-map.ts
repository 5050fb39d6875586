import { fail, quote } from '../../core/base/errors.js';
import type { Name } from '../../core/base/names.js';
import type { Kinds } from '../../core/base/options.js';
import { readOptions } from '../../core/base/options.js';
import type { NumberScaleOptions, ScaleRule } from './number-rule.js';
import { NUMBER_SCALE, numberRule } from './number-rule.js';
import type { Domain } from './scale.js';
import { normalize } from './scale.js';

interface HeatMapOptions<Col> extends NumberScaleOptions<Col> {
  /** Two or more `#rrggbb` colours, from low to high. */
  colors?: readonly string[];
  /** Makes the scale diverge from this value, which gets the middle of `colors`. */
  mid?: number;
}

const HEAT_MAP: Kinds<HeatMapOptions<Name>> = { ...NUMBER_SCALE, colors: 'list', mid: 'number' };

const SEQUENTIAL = ['#f3f8fd', '#6baed6', '#08306b'];
/** Red and blue, which readers with red-green colour blindness can tell apart. */
const DIVERGING = ['#b2182b', '#f4a582', '#f7f7f7', '#92c5de', '#2166ac'];

/** A rule that colours numbers by size, with black or white text, whichever reads better. */
export function heatMap<const Col extends Name = never>(
  options: HeatMapOptions<Col> = {},
): ScaleRule<Col> {
  readOptions(options, HEAT_MAP, 'heatMap');
  const { min, max, mid } = options;
  const diverges = typeof mid === 'number';
  if (diverges && !((min ?? -Infinity) < mid && mid < (max ?? Infinity))) {
    fail('invalid-option', `The mid of heatMap must lie between its min and max, but is ${mid}.`);
  }
  const stops = (options.colors ?? (diverges ? DIVERGING : SEQUENTIAL)).map(toChannels);
  if (stops.length < 2) fail('invalid-option', 'heatMap needs two or more colors.');

  const shareOf = (number: number, [least, greatest]: Domain): number => {
    if (!diverges) return normalize(number, [min ?? least, max ?? greatest]);
    // Both sides reach equally far, so that a loss is as strong as a gain of the same size.
    const reach = Math.max(mid - least, greatest - mid);
    return number < mid
      ? normalize(number, [min ?? mid - reach, mid]) / 2
      : 0.5 + normalize(number, [mid, max ?? mid + reach]) / 2;
  };
  return numberRule(options, (number, found) => {
    const place = shareOf(number, found) * (stops.length - 1);
    const below = Math.min(Math.floor(place), stops.length - 2);
    const channels = stops[below]!.map((low, index) =>
      Math.round(low + (stops[below + 1]![index]! - low) * (place - below)),
    );
    // At this luminance black and white have the same contrast, 4.58, which passes WCAG AA.
    const color = luminanceOf(channels) > 0.179 ? '#000' : '#fff';
    return { backgroundColor: `rgb(${channels.join(', ')})`, color };
  });
}

function toChannels(color: string): number[] {
  if (!/^#([\da-f]{3}){1,2}$/i.test(color)) {
    fail('invalid-option', `heatMap takes colors such as "#08306b", not ${quote(color)}.`);
  }
  const digits = color.length === 4 ? color.replace(/\w/g, '$&$&') : color;
  return digits.match(/\w\w/g)!.map((pair) => Number.parseInt(pair, 16));
}

function luminanceOf(channels: number[]): number {
  const [red = 0, green = 0, blue = 0] = channels.map((channel) => {
    const share = channel / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
