export type Interval = readonly [low: number, high: number];

const DEGREE_STEPS = [15, 30, 45, 90, 180, 360];

/** Maps the values along one axis to pixels and back. */
export class Scale {
  constructor(
    readonly values: Interval,
    private readonly pixels: readonly [ofLow: number, ofHigh: number],
    private readonly logarithmic: boolean,
  ) {}

  toPixel(value: number): number {
    const [low, high] = this.warped();
    return this.pixels[0] + ((this.warp(value) - low) / (high - low)) * (this.pixels[1] - this.pixels[0]);
  }

  toValue(pixel: number): number {
    const [low, high] = this.warped();
    const warped = low + ((pixel - this.pixels[0]) / (this.pixels[1] - this.pixels[0])) * (high - low);
    return this.logarithmic ? 10 ** warped : warped;
  }

  /** Round values within the axis, about `spacing` pixels apart or more. An angle's are parts of a turn. */
  ticks(spacing: number, degrees = false): number[] {
    const [low, high] = this.warped();
    const most = Math.max(2, Math.abs(this.pixels[1] - this.pixels[0]) / spacing);
    if (this.logarithmic && high - low >= 2) {
      return multiples([low, high], Math.ceil((high - low) / most)).map((exponent) => Number(`1e${exponent}`));
    }
    if (this.logarithmic && high - low >= 1) {
      const decades = multiples([low - 1, high], 1);
      const values = decades.flatMap((exponent) => [1, 2, 5].map((digit) => Number(`${digit}e${exponent}`)));
      return values.filter((value) => value >= this.values[0] && value <= this.values[1]);
    }
    const least = (this.values[1] - this.values[0]) / most;
    if (degrees && least > 10) {
      return multiples(this.values, DEGREE_STEPS.find((step) => step >= least) ?? 360 * Math.ceil(least / 360));
    }
    const unit = 10 ** Math.floor(Math.log10(least));
    return multiples(this.values, unit * ([1, 2, 5].find((digit) => digit * unit >= least) ?? 10));
  }

  private warp(value: number): number {
    return this.logarithmic ? Math.log10(value) : value;
  }

  private warped(): Interval {
    return [this.warp(this.values[0]), this.warp(this.values[1])];
  }
}

function multiples([low, high]: Interval, step: number): number[] {
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: Number.isFinite(count) ? count : 0 }, (_, i) =>
    Number(((first + i) * step).toPrecision(14)),
  );
}

/** Whether doubles can still tell apart the pixels of an axis that spans this interval. */
export function isResolvable([low, high]: Interval): boolean {
  return high - low > 1e-10 * Math.max(Math.abs(low), Math.abs(high));
}

/** An interval that holds all the values that the axis can show, widened at each end by a fraction of its length. */
export function extent(values: (number | null)[], logarithmic: boolean, margin: number): Interval {
  const warped = values
    .flatMap((value) => (value === null ? [] : logarithmic ? Math.log10(value) : value))
    .filter(Number.isFinite);
  const low = warped.reduce((a, b) => Math.min(a, b), warped[0] ?? 0);
  const high = warped.reduce((a, b) => Math.max(a, b), low);
  const room = isResolvable([low, high]) ? margin * (high - low) : logarithmic ? 1 : Math.abs(low) / 2 || 1;
  return logarithmic ? [10 ** (low - room), 10 ** (high + room)] : [low - room, high + room];
}

/** A number in at most this many significant digits, with an exponent when it is very large or small. */
export function formatNumber(value: number, digits: number): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-3 || size >= 1e5) ? rounded.toExponential().replace('e+', 'e') : String(rounded);
}
