import type { Curve } from '../protocol';
import { svg } from './dom';
import type { Frame, Point } from './frame';
import { formatNumber } from './scale';

const COLOURS = 6;

/** The class that gives a chart's curve its colour. */
export function colourClass(index: number): string {
  return `colour${index % COLOURS}`;
}

/** The grid, the tick labels, the axis labels and the curves. */
export function drawChart(frame: Frame): SVGElement[] {
  const { left, right, top, bottom } = frame.box;
  const area = { x: left, y: top, width: right - left, height: bottom - top };
  const rule = (value: number) => ({ class: value === 0 ? 'zero' : 'rule' });
  const columns = frame.x.ticks(70).flatMap((value) => {
    const x = frame.x.toPixel(value);
    return [
      svg('line', { ...rule(value), x1: x, x2: x, y1: top, y2: bottom }),
      svg('text', { class: 'x-tick', x, y: bottom + 15, 'text-anchor': 'middle' }, formatNumber(value, 12)),
    ];
  });
  const rows = frame.y.ticks(32).flatMap((value) => {
    const y = frame.y.toPixel(value);
    return [
      svg('line', { ...rule(value), x1: left, x2: right, y1: y, y2: y }),
      svg('text', { x: left - 6, y: y + 4, 'text-anchor': 'end' }, formatNumber(value, 12)),
    ];
  });
  // A nested svg clips what a zoom pushes outside the axes.
  const curves = svg(
    'svg',
    { ...area, viewBox: `${left} ${top} ${area.width} ${area.height}` },
    ...(frame.chart.unitCircle ? [unitCircle(frame)] : []),
    ...frame.chart.curves.map((curve, index) =>
      svg('path', { class: `curve ${curve.style} ${colourClass(index)}`, d: outline(frame, curve) }),
    ),
  );
  const turned = `translate(12 ${(top + bottom) / 2}) rotate(-90)`;
  return [
    ...columns,
    ...rows,
    svg('rect', { class: 'zero', ...area }),
    svg('text', { x: (left + right) / 2, y: bottom + 32, 'text-anchor': 'middle' }, frame.chart.x.label),
    svg('text', { transform: turned, 'text-anchor': 'middle' }, frame.chart.y.label),
    curves,
  ];
}

function unitCircle({ x, y }: Frame): SVGElement {
  const [cx, cy] = [x.toPixel(0), y.toPixel(0)];
  return svg('ellipse', { class: 'zero dashed', cx, cy, rx: x.toPixel(1) - cx, ry: cy - y.toPixel(1) });
}

function outline(frame: Frame, curve: Curve): string {
  const points = frame.place(curve);
  return points.map((point, index) => (point ? stroke(curve.style, point.pixel, !!points[index - 1]) : '')).join('');
}

function stroke(style: Curve['style'], pixel: Point, joined: boolean): string {
  const [x, y] = [pixel.x.toFixed(1), pixel.y.toFixed(1)];
  switch (style) {
    case 'crosses':
      return `M${x} ${y}m-4 -4l8 8m0 -8l-8 8`;
    case 'circles':
      return `M${x} ${y}m-4 0a4 4 0 0 0 8 0a4 4 0 0 0 -8 0`;
    case 'dots':
      return `M${x} ${y}h0`;
    case 'stairs':
      return joined ? `H${x}V${y}` : `M${x} ${y}h0`;
    case 'line':
    case 'dashed':
      return joined ? `L${x} ${y}` : `M${x} ${y}h0`;
  }
}
