import * as vscode from 'vscode';
import type { Status } from './protocol';
import type { Server, ServerState } from './server';
import { statusText } from './statusText';

/** The status-bar item, shown while a .sys file is in front. */
export class StatusBar implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem('status', vscode.StatusBarAlignment.Left);
  private readonly files = new Map<string, Status>();
  private state: ServerState = 'starting';
  private readonly subscriptions: vscode.Disposable;

  constructor(server: Server) {
    this.item.name = 'Syslens';
    this.subscriptions = vscode.Disposable.from(
      this.item,
      server.onState((state) => {
        this.state = state;
        this.files.clear();
        this.update();
      }),
      server.onStatus((status) => {
        this.files.set(status.uri, status);
        this.update();
      }),
      vscode.workspace.onDidCloseTextDocument((document) => this.files.delete(document.uri.toString())),
      vscode.window.onDidChangeActiveTextEditor(() => {
        this.update();
      }),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private update(): void {
    const document = vscode.window.activeTextEditor?.document;
    const file = document && this.files.get(document.uri.toString());
    if (document?.languageId !== 'sys' || (this.state === 'running' && !file)) {
      this.item.hide();
      return;
    }
    const { text, tooltip, command } = statusText(this.state, file);
    this.item.text = text;
    this.item.tooltip = tooltip;
    this.item.command = command;
    this.item.show();
  }
}
