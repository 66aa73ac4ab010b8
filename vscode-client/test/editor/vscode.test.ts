/** The packaged extension in a real VS Code. The tests share one window and run in order. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { after, afterEach, before, test } from 'node:test';
import { eventually, ONE_TRY, textOf, Workbench } from './workbench';

const MODEL = 'spring.sys';
let code: Workbench;

before(async () => {
  code = await Workbench.launch([path.join(__dirname, '../../../examples'), path.join(__dirname, 'models')]);
});
afterEach(async (context) => {
  await code.screenshot(context.name);
});
after(() => code.close());

async function sees(selector: string, expected: RegExp): Promise<void> {
  await eventually(async () => {
    assert.match(await textOf(code.page.locator(selector)), expected);
  });
}

async function hoverOn(text: string, expected: RegExp, file = MODEL): Promise<string> {
  await code.goTo(file, text);
  return textOf(await code.hover(expected));
}

const saved = (file: string) => fs.readFileSync(path.join(code.folder, file), 'utf8');
const card = (key: string) => code.panel.locator(`.card[data-key="${key}"]`);
const OUTPUT = '.output-view .view-lines';

test('an untrusted workspace is evaluated, but loads no data', async () => {
  await code.open('measured.sys');
  await hoverOn('readings =', /until you trust/, 'measured.sys');
});

test('trusting the workspace loads the data, and a changed data file is loaded again', async () => {
  const restricted = code.page.locator('[id="status.workspaceTrust"]');
  await restricted.click();
  await code.page
    .getByRole('button', { name: /^Trust(?! Parent)/ })
    .first()
    .click();
  await restricted.waitFor({ state: 'detached' });
  await code.page.keyboard.press('Escape');
  await code.open('measured.sys');
  await hoverOn('total', /111/, 'measured.sys');
  fs.writeFileSync(path.join(code.folder, 'readings.csv'), '200.0, 2.0\n3.0, 22.0\n');
  await hoverOn('total', /222/, 'measured.sys');
});

test('hovers show a certified exponential and an exact resolvent', async () => {
  await code.open(MODEL);
  // With poles at -1 and -2, the first entry is 2/e - 1/e^2 = 0.6004236.
  assert.match(await hoverOn('Phi', /0\.60042/), /certified.*\de-\d\d/);
  assert.match(await hoverOn('R =', /s \+ 3/), /exact/);
  await sees('[id="syslens.syslens.status"]', /\d+ results/);
});

test('a hover shows a plot', async () => {
  await code.goTo(MODEL, 'response');
  const image = (await code.hover(/estimated/)).locator('img').first();
  await eventually(async () => {
    assert.ok((await image.evaluate((img: HTMLImageElement) => img.naturalWidth)) > 200);
  });
});

test('an inlay hint shows a result', async () => {
  await sees('.view-line [class*="dyn-rule"]', /1234/);
});

test('an edit outdates a result, and a save renews it', async () => {
  await code.select(MODEL, '617');
  await code.page.keyboard.insertText('555');
  assert.match(await hoverOn('total', /older|outdated|stale/i), /1234/);
  await code.save();
  await hoverOn('total', /1110/);
});

test('a misspelt name gets a diagnostic while typing, and a quick fix', async () => {
  await code.select(MODEL, 'damping]');
  await code.page.keyboard.insertText('dampng]');
  await code.editor.locator('.squiggly-error').first().waitFor();
  await code.goTo(MODEL, 'mping]');
  await code.hover(/unknown-name/);
  await code.summon(
    ['Control+.'],
    code.page.locator('.action-widget .monaco-list-row.focused', { hasText: 'damping' }),
  );
  await code.page.keyboard.press('Enter');
  await sees('.editor-instance .view-lines', /-damping\]/);
  await code.editor.locator('.squiggly-error').waitFor({ state: 'detached' });
  await code.save();
});

test('rename changes the definition and its use', async () => {
  await code.goTo(MODEL, 'damping');
  const newName = code.page.locator('.rename-box input:focus');
  await code.summon(['F2'], newName);
  await newName.fill('friction');
  await newName.press('Enter');
  await sees('.editor-instance .view-lines', /-friction\]/);
  await code.save();
  await eventually(() => {
    assert.deepEqual(saved(MODEL).match(/damping|friction/g), ['friction', 'friction']);
  });
});

test('Evaluate File and Evaluate Selection print their results', async () => {
  await code.command('Syslens: Evaluate File');
  await sees(OUTPUT, /not bold[^]*# \d+ results/);
  await code.select(MODEL, 'det([1 2; 3 8])');
  await code.command('Syslens: Evaluate Selection');
  await sees(OUTPUT, /det\(\[1 2; 3 8\]\) = 2\b/);
  await code.command('View: Toggle Panel Visibility');
});

test('a result is copied as LaTeX', async () => {
  await code.goTo(MODEL, 'R =');
  await code.command('Syslens: Copy Result As...');
  await code.pick('LaTeX');
  await eventually(async () => {
    assert.match(await code.page.evaluate(() => navigator.clipboard.readText()), /\\frac/);
  });
});

test('the panel typesets formulas, keeps text as text, and reaches every entry', async () => {
  await code.command('Syslens: Open Results Panel');
  await card('R').locator('.katex .mfrac').first().waitFor();
  assert.equal(await code.panel.locator('.katex-error').count(), 0);
  assert.match(await card('label').innerText(), /<b>not bold<\/b>/);
  for (const axis of ['Rows', 'Columns']) {
    await eventually(async () => {
      await card('wide').getByLabel(`${axis} from`).fill('97');
      await card('wide').getByLabel(`${axis} from`).press('Enter');
      await card('wide').locator(`input[aria-label="${axis} from"][value="97"]`).waitFor(ONE_TRY);
    });
  }
  assert.equal(await card('wide').locator('td').last().innerText(), '10000');
});

test('a plot in the panel reads out and zooms', async () => {
  const chart = card('response').locator('.chart > svg');
  await eventually(async () => {
    await chart.hover({ position: { x: 300, y: 100 } });
    const readout = await card('response').locator('output').innerText();
    const [, time, value] = (/= ([\d.]+),.*= ([\d.]+)/.exec(readout) ?? []).map(Number);
    assert.ok(time && value, readout);
    assert.ok(Math.abs(value - (0.5 - Math.exp(-time) + 0.5 * Math.exp(-2 * time))) < 1e-5, readout);
  });

  const firstTick = () => chart.locator('.x-tick').first().textContent();
  await chart.dragTo(chart, { sourcePosition: { x: 200, y: 100 }, targetPosition: { x: 300, y: 100 } });
  await eventually(async () => {
    assert.ok(Number(await firstTick()) > 0);
  });
  await eventually(async () => {
    await chart.dblclick();
    assert.equal(await firstTick(), '0');
  });
});

test('a slider changes the results, and writes its value back', async () => {
  await code.panel.getByRole('slider', { name: 'k' }).press('End');
  // The static gain is 1/(k + 1).
  await card('gain')
    .locator('.nominal annotation', { hasText: /\{1\}\{4\}|0\.25/ })
    .waitFor({ state: 'attached' });
  await sees('.editor-instance .view-lines', /param k = 1 in/);
  await code.panel.getByRole('button', { name: 'Write' }).click();
  await sees('.editor-instance .view-lines', /param k = 3 in/);
  await code.editor.locator('.view-line').first().click();
  await code.save();
});

test('a code lens adds its plot to the panel', async () => {
  await code.editor.locator('.codelens-decoration a', { hasText: /bode/i }).first().click();
  await code.panel.locator('.card', { hasText: 'bode(plant)' }).locator('.curve').nth(1).waitFor();
});

test('Compare Methods adds a table to the panel', async () => {
  await code.editor.locator('.view-line').first().click();
  await code.goTo(MODEL, 'expm(');
  await code.command('Syslens: Compare Methods');
  await code.panel.locator('.card', { hasText: 'compare(' }).locator('td', { hasText: 'taylor' }).first().waitFor();
});

test('a report is exported', async () => {
  await code.command('Syslens: Export Report...');
  const dialog = code.page.locator('.quick-input-widget');
  await eventually(async () => {
    assert.match(await dialog.locator('.quick-input-box input').inputValue(), /spring\.html$/);
  });
  await dialog.getByRole('button', { name: /OK|Export/ }).click();
  await eventually(() => {
    assert.match(saved('spring.html'), /<svg[^]*1110/);
  });
});

test('a crashed server is restarted, with a message', async () => {
  const [crashed, ...others] = code.server.languageServers();
  assert.ok(crashed && others.length === 0);
  process.kill(crashed, 'SIGKILL');
  await sees('.notification-list-item-message', /stopped unexpectedly/);
  await hoverOn('total', /1110/);
});

test('a new model starts from an example, and is evaluated unsaved', async () => {
  await code.command('Syslens: New Model from Example...');
  await code.pick(/./);
  await code.page.locator('.tab.active[data-resource-name^="Untitled"]').waitFor();
  await eventually(async () => {
    assert.match(await textOf(code.page.locator('.tab')), /Results: Untitled/);
  });
  await code.panel.locator('.trust').first().waitFor();
});
