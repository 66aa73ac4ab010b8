import type { Chart, Curve } from '../protocol';
import { svg } from './dom';
import type { Frame, Point } from './frame';
import { formatNumber } from './scale';

const COLOURS = 6;

/** The class that gives a chart's curve its colour. Curves with the same label share one. */
export function colourClass({ curves }: Chart, curve: Curve): string {
  const labels = [...new Set(curves.filter(({ style }) => style !== 'guide').map(({ label }) => label))];
  return curve.style === 'guide' ? 'faint' : `colour${labels.indexOf(curve.label) % COLOURS}`;
}

/** The grid, the tick labels, the axis labels and the curves. */
export function drawChart(frame: Frame): SVGElement[] {
  const { left, right, top, bottom } = frame.box;
  const area = { x: left, y: top, width: right - left, height: bottom - top };
  const rule = (value: number) => ({ class: value === 0 ? 'zero' : 'rule' });
  const inDegrees = ({ label }: Chart['x']) => label.includes('(deg');
  const columns = frame.x.ticks(70, inDegrees(frame.chart.x)).flatMap((value) => {
    const x = frame.x.toPixel(value);
    return [
      svg('line', { ...rule(value), x1: x, x2: x, y1: top, y2: bottom }),
      svg('text', { class: 'x-tick', x, y: bottom + 15, 'text-anchor': 'middle' }, formatNumber(value, 12)),
    ];
  });
  const rows = frame.y.ticks(28, inDegrees(frame.chart.y)).flatMap((value) => {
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
    ...frame.chart.curves.map((curve) =>
      svg('path', { class: `curve ${curve.style} ${colourClass(frame.chart, curve)}`, d: outline(frame, curve) }),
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
    case 'stairs':
      return joined ? `H${x}V${y}` : `M${x} ${y}h0`;
    case 'line':
    case 'guide':
      return joined ? `L${x} ${y}` : `M${x} ${y}h0`;
  }
}
