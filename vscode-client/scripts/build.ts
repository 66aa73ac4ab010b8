/** Fills dist/ with everything that the extension needs at run time. */
import { buildSync } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';

const root = path.resolve(__dirname, '..');
const repository = path.dirname(root);
const dist = path.join(root, 'dist');

function copy(from: string, to: string, keep: (file: string) => boolean = () => true): void {
  fs.cpSync(from, path.join(dist, to), { recursive: true, dereference: true, filter: keep });
}

/** The licence of each npm package that ended up in a bundle. */
function notices(inputs: string[]): string {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  return [...folders]
    .sort()
    .flatMap((folder) =>
      fs
        .readdirSync(path.join(root, folder))
        .filter((file) => /^licen[cs]e/i.test(file))
        .map((file) => `${path.basename(folder)}\n\n${fs.readFileSync(path.join(root, folder, file), 'utf8')}`),
    )
    .join('\n\n');
}

const server = path.join(repository, 'server/target/syslens');
if (!fs.existsSync(path.join(server, 'lib'))) {
  console.error('The server is not built. Run "mvn package" in the root of the repository first.');
  process.exit(1);
}

fs.rmSync(dist, { recursive: true, force: true });
const common = { absWorkingDir: root, bundle: true, minify: true, metafile: true, outdir: dist } as const;
const bundles = [
  buildSync({ ...common, entryPoints: ['src/extension.ts'], platform: 'node', target: 'node20', external: ['vscode'] }),
  buildSync({
    ...common,
    entryPoints: [
      { in: 'src/webview/main.ts', out: 'panel/main' },
      { in: 'src/webview/panel.css', out: 'panel/panel' },
    ],
    target: 'chrome122',
  }),
];
const katex = path.join(root, 'node_modules/katex/dist');
copy(path.join(katex, 'katex.min.css'), 'panel/katex.css');
copy(path.join(katex, 'fonts'), 'panel/fonts', (file) => !/\.(ttf|woff)$/.test(file));
copy(path.join(server, 'lib'), 'server/lib');
copy(path.join(repository, 'examples'), 'examples');
for (const file of fs.readdirSync(repository).filter((name) => /^(LICENSE|NOTICE|THIRD)/.test(name))) {
  copy(path.join(repository, file), file);
}
const bundled = bundles.flatMap((bundle) => Object.keys(bundle.metafile.inputs));
fs.writeFileSync(path.join(dist, 'npm-licences.txt'), notices(bundled));
