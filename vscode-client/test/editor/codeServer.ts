import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';

const QUIET_SETTINGS = {
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'remote.autoForwardPorts': false,
  'security.workspace.trust.startupPrompt': 'never',
  'telemetry.telemetryLevel': 'off',
  'workbench.enableExperiments': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
};

export function program(variable: string): string {
  const location = process.env[variable];
  if (!location) {
    throw new Error(`Set ${variable} to the program's path, or run .ci/editors, which installs it.`);
  }
  return location;
}

/** A VS Code server on the loopback address, with the packaged extension and nothing else of the user's. */
export class CodeServer {
  private constructor(
    private readonly child: ChildProcess,
    readonly url: URL,
  ) {}

  /** @param home an empty folder for its settings, extensions and logs */
  static async start(home: string, settings: object): Promise<CodeServer> {
    const executable = program('CODE_SERVER');
    fs.mkdirSync(path.join(home, 'data/User'), { recursive: true });
    fs.writeFileSync(path.join(home, 'data/User/settings.json'), JSON.stringify({ ...QUIET_SETTINGS, ...settings }));
    fs.writeFileSync(path.join(home, 'config.yaml'), 'auth: none\nbind-addr: 127.0.0.1:0\n');
    const env = {
      ...process.env,
      // The launcher runs the first node on the PATH, and needs the one installed beside it.
      PATH: [path.dirname(executable), process.env.PATH].join(path.delimiter),
      EXTENSIONS_GALLERY: '{}',
      XDG_DATA_HOME: path.join(home, 'xdg'),
      CODE_SERVER_HOST: undefined,
      PORT: undefined,
      VSCODE_IPC_HOOK_CLI: undefined,
    };
    const folders = [
      `--config=${home}/config.yaml`,
      `--user-data-dir=${home}/data`,
      `--extensions-dir=${home}/my extensions`,
    ];
    execFileSync(executable, [...folders, '--install-extension', path.resolve(__dirname, '../../syslens.vsix')], {
      env,
    });
    const quiet = ['--disable-telemetry', '--disable-update-check', '--disable-proxy'];
    const child = spawn(executable, [...folders, ...quiet], {
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    process.once('exit', () => {
      killGroup(child);
    });
    const url = await new Promise<URL>((resolve, reject) => {
      let log = '';
      child.stdout.on('data', (chunk: Buffer) => {
        log += chunk.toString();
        const address = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log)?.[1];
        if (address) {
          resolve(new URL(address));
        }
      });
      child.once('exit', () => {
        reject(new Error(`code-server ended:\n${log}`));
      });
    });
    return new CodeServer(child, url);
  }

  /** The ids of the language servers that this code-server has started. */
  languageServers(): number[] {
    const listing = execFileSync('ps', ['-ww', '-eo', 'pid=,pgid=,args='], { encoding: 'utf8' });
    return listing
      .split('\n')
      .filter((line) => line.includes('syslens.cli.Main'))
      .map((line) => line.trim().split(/\s+/).map(Number))
      .flatMap(([id, group]) => (id && group === this.child.pid ? id : []));
  }

  async stop(): Promise<void> {
    const ended = this.child.exitCode === null ? once(this.child, 'exit') : undefined;
    killGroup(this.child);
    await ended;
  }
}

/** Ends code-server with its extension hosts and their language servers, which share its process group. */
function killGroup({ pid, exitCode, signalCode }: ChildProcess): void {
  if (pid !== undefined && exitCode === null && signalCode === null) {
    process.kill(-pid, 'SIGKILL');
  }
}
