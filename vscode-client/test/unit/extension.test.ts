import assert from 'node:assert/strict';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { test } from 'node:test';
import manifest from '../../package.json';
import { CrashHistory } from '../../src/crashes';
import { readExamples } from '../../src/examples';
import { statusText } from '../../src/statusText';

test('a workspace cannot choose what runs', () => {
  const settings = Object.entries(manifest.contributes.configuration.properties);
  const java = settings.filter(([name]) => name.startsWith('syslens.java.'));
  assert.deepEqual(
    java.map(([, setting]) => 'scope' in setting && setting.scope),
    ['machine', 'machine'],
  );
});

test('menus, keys and the walkthrough use only declared commands', () => {
  const used = new Set(JSON.stringify(manifest.contributes).match(/syslens\.ui\.\w+/g));
  assert.deepEqual(used, new Set(manifest.contributes.commands.map(({ command }) => command)));
});

test('a server that keeps crashing is left stopped, until some time has passed', () => {
  const crashes = new CrashHistory();
  const decisions = [0, 1, 2, 3, 4, 600].map((seconds) => crashes.shouldRestart(seconds * 1000));
  assert.deepEqual(decisions, [true, true, true, true, false, true]);
});

test('the status bar counts results, and offers the next step', () => {
  const file = { uri: 'a.sys', state: 'current', results: 3, errors: 1 } as const;
  assert.equal(statusText('running', file).text, '$(warning) Syslens: 3 results, 1 error');
  assert.equal(statusText('running', { ...file, state: 'outdated' }).command, 'syslens.ui.evaluateFile');
  assert.equal(statusText('running', { ...file, state: 'evaluating' }).command, 'syslens.ui.cancel');
  assert.equal(statusText('stopped', file).command, 'syslens.ui.restartServer');
});

test('an example opened elsewhere still finds its data', async (context) => {
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'examples'));
  context.after(() => fs.rm(folder, { recursive: true }));
  await fs.writeFile(path.join(folder, 'beam.sys'), '# A beam.\nA = load("a.csv")');
  await fs.writeFile(path.join(folder, 'a.csv'), '1');
  const text = `# A beam.\nA = load("${folder.replaceAll('\\', '/')}/a.csv")`;
  assert.deepEqual(await readExamples(folder), [{ name: 'beam', summary: 'A beam.', text }]);
});
