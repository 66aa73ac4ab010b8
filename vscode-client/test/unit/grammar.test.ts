import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import * as oniguruma from 'vscode-oniguruma';
import * as textmate from 'vscode-textmate';

const file = path.join(__dirname, '../../syntaxes/sys.tmLanguage.json');
const grammar = new textmate.Registry({
  onigLib: oniguruma
    .loadWASM(fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')))
    .then(() => oniguruma),
  loadGrammar: () => Promise.resolve(textmate.parseRawGrammar(fs.readFileSync(file, 'utf8'), file)),
}).loadGrammar('source.sys');

/** The pieces of a line whose innermost scope starts like this. */
async function pieces(line: string, scope: string): Promise<string[]> {
  const tokens = (await grammar)?.tokenizeLine(line, null).tokens ?? [];
  return tokens
    .filter(({ scopes }) => scopes.at(-1)?.startsWith(scope))
    .map((t) => line.slice(t.startIndex, t.endIndex));
}

const cases: [line: string, scope: string, expected: string[]][] = [
  ["x = [a' b'] * c.'' + 2.'", 'string', []],
  ["x = [a' 'it''s'] % it's", 'string', ["'it''s'"]],
  ['m = load("50% #1.mat") # note', 'comment', ['# note']],
  ['x = 1 + ... the rest', 'comment', [' the rest']],
  ['x = [.5 2. 1.7D-01 2j x0 1e-3]', 'constant.numeric', ['.5', '2.', '1.7D-01', '2j', '1e-3']],
  ['x = 2.*A', 'keyword.operator', ['=', '.*']],
  ['param ζ = 1 in [0, 3]', 'variable.parameter', ['ζ']],
  ['param k = inv(1) in [0, 3]', 'keyword.control', ['in']],
  ['system plant {', 'entity.name.type', ['plant']],
  ['systems = ωn', 'variable.other', ['systems', 'ωn']],
  ['@method pade(3, 3)', 'entity.name.type', ['pade']],
  ['@digits 30', 'keyword.control', ['@digits']],
  ['assert stepinfo(G).peak < pi', 'entity.name.function', ['stepinfo']],
  ['assert stepinfo(G).peak < pi', 'variable.other.property', ['peak']],
];

for (const [line, scope, expected] of cases) {
  test(`${scope} in ${line}`, async () => {
    assert.deepEqual(await pieces(line, scope), expected);
  });
}
