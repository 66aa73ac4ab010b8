import { existsSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import {
  CloseAction,
  type CloseHandlerResult,
  ErrorAction,
  ExecuteCommandRequest,
  LanguageClient,
  State,
} from 'vscode-languageclient/node';
import { CrashHistory } from './crashes';
import { findJava, JavaNotFound } from './java';
import type { Commands, Show, Status } from './protocol';

export type ServerState = 'starting' | 'running' | 'stopped';

/** The one language server of this window: its life, its commands and its notifications. */
export class Server {
  private client: LanguageClient | undefined;
  private lastRestart = Promise.resolve();
  private readonly stateChanged = new vscode.EventEmitter<ServerState>();
  private readonly statusChanged = new vscode.EventEmitter<Status>();
  private readonly showRequested = new vscode.EventEmitter<Show>();

  readonly onState = this.stateChanged.event;
  readonly onStatus = this.statusChanged.event;
  readonly onShow = this.showRequested.event;

  constructor(
    private readonly libraries: string,
    private readonly storage: string,
    private readonly log: vscode.LogOutputChannel,
  ) {}

  /** Starts the server, after stopping any that runs. Failures are shown to the user, not thrown. */
  restart(): Promise<void> {
    this.lastRestart = this.lastRestart.then(async () => {
      await this.stop();
      await this.start();
    });
    return this.lastRestart;
  }

  async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    // A server that does not answer the shutdown request is killed by the client library.
    await client?.dispose().catch((error: unknown) => {
      this.log.warn(String(error));
    });
  }

  async run<Name extends keyof Commands>(
    command: Name,
    argument: Parameters<Commands[Name]>[0],
    token?: vscode.CancellationToken,
  ): Promise<ReturnType<Commands[Name]>> {
    await this.lastRestart;
    if (!this.client || this.client.state === State.Stopped) {
      throw new Error('The Syslens server is not running. Run "Syslens: Restart Server".');
    }
    const answer: unknown = await this.client.sendRequest(
      ExecuteCommandRequest.type,
      { command, arguments: [argument] },
      token,
    );
    return answer as ReturnType<Commands[Name]>;
  }

  async announceTheme(): Promise<void> {
    if (this.client?.isRunning()) {
      await this.client.sendNotification('syslens/theme', { theme: theme() });
    }
  }

  private async start(): Promise<void> {
    this.stateChanged.fire('starting');
    try {
      this.client = this.createClient(await this.commandLine());
      await this.client.start();
    } catch (error) {
      this.stateChanged.fire('stopped');
      this.log.error(String(error));
      void (error instanceof JavaNotFound
        ? explainJava(error)
        : this.offerRestart('The Syslens server did not start.'));
    }
  }

  private async commandLine(): Promise<{ command: string; args: string[] }> {
    const settings = vscode.workspace.getConfiguration('syslens.java');
    const command = await findJava(settings.get('home', ''), process.env);
    this.log.info(`Using ${command}`);
    const options = `@${path.join(this.libraries, 'jvm.options')}`;
    const classPath = path.join(this.libraries, '*');
    const extra = settings.get<string[]>('arguments', []);
    // The server makes this class archive, which halves the time to start, when it first exits.
    const archive = path.join(this.storage, 'classes.jsa');
    const sharing = [`-Dsyslens.archive=${archive}`];
    if (existsSync(archive)) {
      sharing.push(`-XX:SharedArchiveFile=${archive}`);
    }
    return { command, args: [options, ...sharing, ...extra, '-cp', classPath, 'syslens.cli.Main', 'lsp'] };
  }

  private createClient(commandLine: { command: string; args: string[] }): LanguageClient {
    const crashes = new CrashHistory();
    const client = new LanguageClient(
      'syslens',
      'Syslens',
      { ...commandLine, options: { cwd: this.libraries } },
      {
        // Other schemes, such as the old side of a diff, would be evaluated for nothing.
        documentSelector: ['file', 'untitled', 'vscode-vfs'].map((scheme) => ({ language: 'sys', scheme })),
        outputChannel: this.log,
        initializationOptions: () => ({
          trusted: vscode.workspace.isTrusted,
          panel: true,
          theme: theme(),
          syslens: vscode.workspace.getConfiguration('syslens'),
        }),
        errorHandler: {
          error: () => ({ action: ErrorAction.Continue, handled: true }),
          closed: () => this.afterCrash(crashes),
        },
      },
    );
    client.onNotification('syslens/status', (status: Status) => {
      this.statusChanged.fire(status);
    });
    client.onNotification('syslens/show', (show: Show) => {
      this.showRequested.fire(show);
    });
    client.onDidChangeState(({ newState }) => {
      this.stateChanged.fire(
        newState === State.Running ? 'running' : newState === State.Starting ? 'starting' : 'stopped',
      );
    });
    return client;
  }

  private afterCrash(crashes: CrashHistory): CloseHandlerResult {
    if (this.client?.state === State.Starting) {
      return { action: CloseAction.DoNotRestart, handled: true };
    }
    if (crashes.shouldRestart(Date.now())) {
      void vscode.window.showWarningMessage('The Syslens server stopped unexpectedly and is being restarted.');
      return { action: CloseAction.Restart, handled: true };
    }
    void this.offerRestart('The Syslens server keeps stopping, so it was not restarted.');
    return { action: CloseAction.DoNotRestart, handled: true };
  }

  private async offerRestart(message: string): Promise<void> {
    const choice = await vscode.window.showErrorMessage(message, 'Show Log', 'Restart');
    if (choice === 'Show Log') {
      this.log.show();
    } else if (choice === 'Restart') {
      await this.restart();
    }
  }
}

function theme(): 'light' | 'dark' {
  const { kind } = vscode.window.activeColorTheme;
  return kind === vscode.ColorThemeKind.Light || kind === vscode.ColorThemeKind.HighContrastLight ? 'light' : 'dark';
}

async function explainJava(error: JavaNotFound): Promise<void> {
  const choice = await vscode.window.showErrorMessage(error.message, 'Get Java', 'Open Setting');
  if (choice === 'Get Java') {
    await vscode.env.openExternal(vscode.Uri.parse('https://adoptium.net/temurin/releases/'));
  } else if (choice === 'Open Setting') {
    await vscode.commands.executeCommand('workbench.action.openSettings', 'syslens.java.home');
  }
}
