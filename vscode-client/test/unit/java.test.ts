import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { findJava, parseJavaVersion, type Probe } from '../../src/java';

const home = (name: string) => path.resolve('/opt', name);
const bin = (name: string) => path.join(home(name), 'bin');
const java = (name: string) => path.join(bin(name), process.platform === 'win32' ? 'java.exe' : 'java');
const installed: Probe = (file) => Promise.resolve({ [java('old')]: 11, [java('new')]: 17, [java('newer')]: 25 }[file]);

test('versions are read from the launcher and from the release file', () => {
  assert.equal(parseJavaVersion('openjdk version "17.0.15" 2025-04-15'), 17);
  assert.equal(parseJavaVersion('Picked up _JAVA_OPTIONS: -Xmx1g\njava version "1.8.0_402"'), 8);
  assert.equal(parseJavaVersion('IMPLEMENTOR_VERSION="Zulu99"\nJAVA_VERSION="25-ea"'), 25);
  assert.equal(parseJavaVersion('No Java runtime present'), undefined);
});

test('the setting comes first, then JAVA_HOME, then PATH', async () => {
  assert.equal(await findJava(home('new'), { JAVA_HOME: home('newer') }, installed), java('new'));
  assert.equal(await findJava('', { JAVA_HOME: home('newer'), PATH: bin('new') }, installed), java('newer'));
  assert.equal(await findJava('', { PATH: bin('new') }, installed), java('new'));
});

test('the setting may name the executable', async () => {
  assert.equal(await findJava(java('new'), {}, installed), java('new'));
});

test('a discovered Java that is too old is passed over', async () => {
  const env = { JAVA_HOME: home('old'), PATH: [bin('old'), bin('new')].join(path.delimiter) };
  assert.equal(await findJava('', env, installed), java('new'));
});

test('a wrong setting is reported, though another Java would do', async () => {
  await assert.rejects(findJava(home('old'), { PATH: bin('new') }, installed), /syslens\.java\.home has Java 11/);
  await assert.rejects(findJava(home('none'), { PATH: bin('new') }, installed), /syslens\.java\.home has no Java/);
});

test('the message names what was tried and what to do', async () => {
  await assert.rejects(findJava('', {}, installed), /needs Java 17 or later, but there is none.*Install one/);
  const env = { JAVA_HOME: home('none'), PATH: bin('old') };
  await assert.rejects(findJava('', env, installed), /JAVA_HOME has no Java .*, and PATH has Java 11/);
});

test('relative entries of PATH are never tried', async () => {
  await assert.rejects(findJava('', { PATH: ['.', '', 'bin'].join(path.delimiter) }, () => Promise.resolve(21)));
});
