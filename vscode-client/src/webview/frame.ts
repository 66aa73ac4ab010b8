import type { Chart, Curve } from '../protocol';
import { extent, type Interval, Scale } from './scale';

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface Viewport {
  x: Interval;
  y: Interval;
}

export interface Point {
  x: number;
  y: number;
}

/** A point of a curve, with its place on the screen. */
export interface Reading extends Point {
  curve: Curve;
  pixel: Point;
}

/** Where a chart's points fall on the screen. */
export class Frame {
  readonly x: Scale;
  readonly y: Scale;

  constructor(
    readonly chart: Chart,
    readonly box: Box,
    zoom: Viewport | undefined,
  ) {
    const { x, y } = zoom ?? wholeViewport(chart, box);
    this.x = new Scale(x, [box.left, box.right], chart.x.logarithmic);
    this.y = new Scale(y, [box.bottom, box.top], chart.y.logarithmic);
  }

  /** Each point of a curve, or undefined where it has a gap. */
  place(curve: Curve): (Reading | undefined)[] {
    return curve.x.map((x, index) => {
      const y = curve.y[index] ?? null;
      if (x === null || y === null) {
        return undefined;
      }
      const pixel = { x: this.x.toPixel(x), y: this.y.toPixel(y) };
      return Number.isFinite(pixel.x) && Number.isFinite(pixel.y) ? { curve, x, y, pixel } : undefined;
    });
  }

  contains({ x, y }: Point): boolean {
    const { left, right, top, bottom } = this.box;
    return x >= left - 1 && x <= right + 1 && y >= top - 1 && y <= bottom + 1;
  }

  /** The visible point to read out for a pointer: the nearest in the complex plane, else the nearest at its abscissa. */
  nearest(pointer: Point): Reading | undefined {
    const weight = this.chart.equalScales ? 1 : 0.05;
    const distance = ({ pixel }: Reading) => Math.abs(pixel.x - pointer.x) + weight * Math.abs(pixel.y - pointer.y);
    return this.chart.curves
      .filter((curve) => curve.style !== 'guide')
      .flatMap((curve) => this.place(curve))
      .reduce<Reading | undefined>(
        (best, next) => (next && this.contains(next.pixel) && (!best || distance(next) < distance(best)) ? next : best),
        undefined,
      );
  }

  /** What lies between two corners on the screen. */
  between(from: Point, to: Point): Viewport {
    return {
      x: [this.x.toValue(Math.min(from.x, to.x)), this.x.toValue(Math.max(from.x, to.x))],
      y: [this.y.toValue(Math.max(from.y, to.y)), this.y.toValue(Math.min(from.y, to.y))],
    };
  }
}

function wholeViewport(chart: Chart, box: Box): Viewport {
  const landmarks = chart.equalScales ? [0] : [];
  const all = (axis: 'x' | 'y') => [...landmarks, ...chart.curves.flatMap((curve) => curve[axis])];
  const x = extent(all('x'), chart.x.logarithmic, chart.equalScales ? 0.08 : 0);
  const y = extent(all('y'), chart.y.logarithmic, 0.08);
  if (!chart.equalScales) {
    return { x, y };
  }
  const width = box.right - box.left;
  const height = box.bottom - box.top;
  const unitsPerPixel = Math.max((x[1] - x[0]) / width, (y[1] - y[0]) / height);
  const centred = ([low, high]: Interval, pixels: number): Interval => [
    (low + high - unitsPerPixel * pixels) / 2,
    (low + high + unitsPerPixel * pixels) / 2,
  ];
  return { x: centred(x, width), y: centred(y, height) };
}
