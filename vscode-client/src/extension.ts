import * as vscode from 'vscode';
import { registerCommands } from './commands';
import { ResultsPanel } from './panel/resultsPanel';
import { Server } from './server';
import { StatusBar } from './statusBar';

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const dist = vscode.Uri.joinPath(context.extensionUri, 'dist');
  const log = vscode.window.createOutputChannel('Syslens', { log: true });
  const server = new Server(vscode.Uri.joinPath(dist, 'server', 'lib').fsPath, context.globalStorageUri.fsPath, log);
  const panel = new ResultsPanel(server, vscode.Uri.joinPath(dist, 'panel'));
  context.subscriptions.push(
    log,
    panel,
    new StatusBar(server),
    registerCommands(server, panel, vscode.Uri.joinPath(dist, 'examples')),
    vscode.window.onDidChangeActiveColorTheme(() => server.announceTheme()),
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.restart()),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration('syslens.java')) {
        await server.restart();
      }
    }),
  );
  running = server;
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
