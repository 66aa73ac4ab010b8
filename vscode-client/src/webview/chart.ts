import type { Chart } from '../protocol';
import { html, svg } from './dom';
import { colourClass, drawChart } from './drawing';
import { Frame, type Point, type Viewport } from './frame';
import { formatNumber, isResolvable } from './scale';

const HEIGHT = 230;
const SMALLEST_DRAG = 8;
const MOST_LEGEND_ENTRIES = 12;
const HINT = 'Drag to zoom; double-click to zoom out.';

/** A chart that reads out the point under the cursor, and zooms to a dragged box. */
export class ChartView {
  private readonly picture = svg('g');
  private readonly overlay = svg('g');
  private readonly canvas = svg('svg', { width: '100%', height: HEIGHT, role: 'img' }, this.picture, this.overlay);
  private readonly legend = html('div', { class: 'legend' });
  private readonly readout = html('output', { class: 'note' });
  private readonly element = html('figure', { class: 'chart' }, this.legend, this.canvas, this.readout);
  private chart: Chart | undefined;
  private frame: Frame | undefined;
  private zoom: Viewport | undefined;
  private dragStart: Point | undefined;
  private width = 0;

  constructor() {
    new ResizeObserver(() => {
      this.width = this.element.clientWidth || this.width;
      this.draw();
    }).observe(this.element);
    this.canvas.addEventListener('pointerdown', (event) => {
      this.dragStart = this.locate(event);
      this.canvas.setPointerCapture(event.pointerId);
    });
    this.canvas.addEventListener('pointermove', (event) => {
      this.track(this.locate(event));
    });
    this.canvas.addEventListener('pointerup', (event) => {
      this.finishDrag(this.locate(event));
    });
    this.canvas.addEventListener('pointerleave', () => {
      this.clearOverlay();
    });
    this.canvas.addEventListener('dblclick', () => {
      this.zoom = undefined;
      this.draw();
    });
  }

  update(chart: Chart): HTMLElement {
    if (chart.x.label !== this.chart?.x.label || chart.y.label !== this.chart.y.label) {
      this.zoom = undefined;
    }
    this.chart = chart;
    this.canvas.setAttribute('aria-label', `${chart.y.label} against ${chart.x.label}`);
    const labelled = new Map(chart.curves.filter(({ label }) => label).map((curve) => [curve.label, curve]));
    const named = [...labelled].map(([label, curve]) => html('span', { class: colourClass(chart, curve) }, label));
    this.legend.replaceChildren(...(named.length > 1 ? named.slice(0, MOST_LEGEND_ENTRIES) : []));
    this.draw();
    return this.element;
  }

  private draw(): void {
    if (this.chart && this.width > 0) {
      const box = { left: 68, right: Math.max(120, this.width - 18), top: 6, bottom: HEIGHT - 38 };
      this.frame = new Frame(this.chart, box, this.zoom);
      this.picture.replaceChildren(...drawChart(this.frame));
      this.clearOverlay();
    }
  }

  private clearOverlay(): void {
    this.overlay.replaceChildren();
    this.readout.textContent = HINT;
  }

  private locate(event: PointerEvent): Point {
    const { left, top } = this.canvas.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  }

  private track(pointer: Point): void {
    if (!this.frame) {
      return;
    }
    if (this.dragStart) {
      const [from, to] = this.corners(this.frame, this.dragStart, pointer);
      const size = { width: Math.abs(to.x - from.x), height: Math.abs(to.y - from.y) };
      this.overlay.replaceChildren(
        svg('rect', { class: 'selection', x: Math.min(from.x, to.x), y: Math.min(from.y, to.y), ...size }),
      );
      return;
    }
    const reading = this.frame.nearest(pointer);
    if (reading) {
      const { box, chart } = this.frame;
      const { x, y } = reading.pixel;
      this.overlay.replaceChildren(
        svg('line', { class: 'zero dashed', x1: x, x2: x, y1: box.top, y2: box.bottom }),
        svg('circle', { class: `marker ${colourClass(chart, reading.curve)}`, cx: x, cy: y, r: 4 }),
      );
      const values = `${chart.x.label} = ${formatNumber(reading.x, 6)},  ${chart.y.label} = ${formatNumber(reading.y, 6)}`;
      this.readout.textContent =
        chart.curves.length > 1 && reading.curve.label ? `${reading.curve.label}:  ${values}` : values;
    }
  }

  /** The corners of a dragged box. A level drag selects the whole height. */
  private corners({ box }: Frame, from: Point, to: Point): [Point, Point] {
    return Math.abs(to.y - from.y) < SMALLEST_DRAG
      ? [
          { x: from.x, y: box.top },
          { x: to.x, y: box.bottom },
        ]
      : [from, to];
  }

  private finishDrag(pointer: Point): void {
    const start = this.dragStart;
    this.dragStart = undefined;
    if (this.frame && start && Math.abs(pointer.x - start.x) >= SMALLEST_DRAG) {
      const zoom = this.frame.between(...this.corners(this.frame, start, pointer));
      this.zoom = isResolvable(zoom.x) && isResolvable(zoom.y) ? zoom : this.zoom;
      this.draw();
    }
  }
}
