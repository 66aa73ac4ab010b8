import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as settled } from 'node:timers/promises';
import { Latest } from '../../src/panel/latest';
import { page } from '../../src/panel/page';
import { sliderRange, sliderValue } from '../../src/webview/sliderRange';

test('the page admits only its own script, styles and fonts', () => {
  const text = page('https://assets', 'https://origin', 'once');
  assert.match(text, /default-src 'none'; script-src 'nonce-once'; style-src https:\/\/origin;/);
  assert.doesNotMatch(text, /unsafe|data:|\*/);
});

test('a slider spans the range of its parameter, or a range around its value', () => {
  assert.deepEqual(sliderRange({ name: 'k', nominal: 1, low: 0, high: 3 }), { low: 0, high: 3, step: 0.01 });
  assert.deepEqual(sliderRange({ name: 'k', nominal: -2e-6 }), { low: -4e-6, high: 0, step: 1e-8 });
  assert.deepEqual(sliderRange({ name: 'k', nominal: 0, low: 0 }), { low: 0, high: 1, step: 0.01 });
});

test('a slider gives short decimals within its range, and reaches both ends', () => {
  const range = { low: 0.123, high: 2.996, step: 0.01 };
  const values = [0.1 + 0.2, 0.123, 0.124, 2.9951, 2.996].map((position) => sliderValue(position, range));
  assert.deepEqual(values, ['0.3', '0.123', '0.123', '2.996', '2.996']);
});

function recorded() {
  const runs: { signal: AbortSignal; finish: () => void }[] = [];
  return { runs, latest: new Latest((signal) => new Promise((finish) => runs.push({ signal, finish }))) };
}

test('requests made during a run fold into one more', async () => {
  const { runs, latest } = recorded();
  for (let i = 0; i < 5; i++) {
    latest.request(false);
  }
  assert.equal(runs.length, 1);
  for (const index of [0, 1]) {
    runs[index]?.finish();
    await settled();
  }
  assert.equal(runs.length, 2);
});

test('a superseded run is aborted only once it is slow', (context) => {
  context.mock.timers.enable({ apis: ['setTimeout', 'Date'] });
  const { runs, latest } = recorded();
  latest.request(true);
  latest.request(true);
  const aborted = [100, 1000].map((ms) => {
    context.mock.timers.tick(ms);
    return runs[0]?.signal.aborted;
  });
  assert.deepEqual(aborted, [false, true]);
});
