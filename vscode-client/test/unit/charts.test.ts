import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Chart } from '../../src/protocol';
import { Frame } from '../../src/webview/frame';
import { extent, formatNumber, Scale } from '../../src/webview/scale';

const box = { left: 0, right: 200, top: 0, bottom: 100 };

function chart(x: (number | null)[], y: (number | null)[], equalScales = false): Chart {
  const axis = { label: '', logarithmic: false };
  return { x: axis, y: axis, equalScales, curves: [{ label: '', style: 'line', x, y }] };
}

test('ticks are round numbers', () => {
  assert.deepEqual(new Scale([0, 0.5], [0, 400], false).ticks(70), [0, 0.1, 0.2, 0.3, 0.4, 0.5]);
  assert.deepEqual(new Scale([0.01, 100], [0, 400], true).ticks(70), [0.01, 0.1, 1, 10, 100]);
  assert.deepEqual(new Scale([1.5, 30], [0, 400], true).ticks(70), [2, 5, 10, 20]);
  assert.deepEqual(new Scale([-275, 5], [200, 0], false).ticks(40, true), [-270, -180, -90, 0]);
});

test('a logarithmic scale puts the geometric mean in the middle', () => {
  const scale = new Scale([1, 100], [0, 400], true);
  assert.equal(scale.toPixel(10), 200);
  assert.equal(scale.toValue(200), 10);
});

test('an axis has room even for one value or none', () => {
  assert.deepEqual(extent([4, 4], false, 0), [2, 6]);
  assert.deepEqual(extent([null], false, 0), [-1, 1]);
  assert.deepEqual(extent([0, -1, 10, 1000], true, 0), [10, 1000]);
});

test('numbers are short', () => {
  assert.deepEqual(
    [0.1 + 0.2, 1234567, -0.00002, 0].map((x) => formatNumber(x, 6)),
    ['0.3', '1.23457e6', '-2e-5', '0'],
  );
});

test('the read-out takes the point at the abscissa of the pointer, and skips gaps', () => {
  const frame = new Frame(chart([0, 1, 2, 3, 4], [0, 10, null, 0, 0]), box, undefined);
  assert.equal(frame.nearest({ x: 45, y: 100 })?.y, 10);
  assert.equal(frame.nearest({ x: 110, y: 100 })?.x, 3);
});

test('a zoom shows what the box held, and reads out nothing outside it', () => {
  const line = chart([0, 1, 2, 3, 4], [0, 1, 2, 3, 4]);
  const zoom = new Frame(line, box, undefined).between({ x: 150, y: 100 }, { x: 50, y: 0 });
  assert.deepEqual(zoom.x, [1, 3]);
  assert.equal(new Frame(line, box, zoom).nearest({ x: -500, y: 0 })?.x, 1);
});

test('the complex plane has one scale, and shows its origin', () => {
  const frame = new Frame(chart([-3, -3], [4, -4], true), box, undefined);
  const origin = { x: frame.x.toPixel(0), y: frame.y.toPixel(0) };
  assert.ok(Math.abs(frame.x.toPixel(1) - origin.x - (origin.y - frame.y.toPixel(1))) < 1e-9);
  assert.ok(frame.contains(origin));
});
