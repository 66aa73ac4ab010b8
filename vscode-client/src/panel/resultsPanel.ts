import { randomUUID } from 'node:crypto';
import path from 'node:path';
import * as vscode from 'vscode';
import { copyResult } from '../copy';
import { isCancellation, messageOf, reportingFailure } from '../failures';
import type { Scenario, Show } from '../protocol';
import type { Server } from '../server';
import { Latest } from './latest';
import type { FromPage, ToPage } from './messages';
import { page } from './page';

/** The results panel. It follows the .sys editor in front, and remembers each file's sliders and added plots. */
export class ResultsPanel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private scenario: Scenario | undefined;
  private readonly scenarios = new Map<string, Scenario>();
  private readonly refresh = new Latest((signal) => this.fetch(signal));
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly server: Server,
    private readonly assets: vscode.Uri,
  ) {
    this.subscriptions = vscode.Disposable.from(
      server.onShow((show) => {
        this.show(show);
      }),
      server.onStatus(({ uri }) => {
        if (uri === this.scenario?.uri) {
          this.refresh.request(false);
        }
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        if (editor?.document.languageId === 'sys' && editor.document.uri.scheme !== 'git') {
          this.follow(editor.document.uri);
        }
      }),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.scenarios.delete(uri.toString())),
    );
  }

  open(model: vscode.Uri): void {
    this.panel ??= this.create();
    this.panel.reveal(undefined, true);
    this.follow(model);
  }

  /** The file whose results are shown, if the panel has the focus. */
  focusedModel(): vscode.Uri | undefined {
    return this.panel?.active && this.scenario ? vscode.Uri.parse(this.scenario.uri) : undefined;
  }

  dispose(): void {
    this.subscriptions.dispose();
    this.panel?.dispose();
  }

  private create(): vscode.WebviewPanel {
    const panel = vscode.window.createWebviewPanel(
      'syslens.results',
      'Results',
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableForms: false, enableFindWidget: true, localResourceRoots: [this.assets] },
    );
    const { webview } = panel;
    webview.html = page(webview.asWebviewUri(this.assets).toString(), webview.cspSource, randomUUID());
    webview.onDidReceiveMessage((message: FromPage) => reportingFailure(() => this.receive(message)));
    panel.onDidDispose(() => {
      this.refresh.abandon();
      this.scenarios.clear();
      this.panel = this.scenario = undefined;
    });
    return panel;
  }

  private follow(model: vscode.Uri): void {
    if (this.panel) {
      const uri = model.toString();
      this.scenario = this.scenarios.get(uri) ?? { uri, overrides: {}, expressions: [] };
      this.scenarios.set(uri, this.scenario);
      this.panel.title = `Results: ${path.posix.basename(model.path)}`;
      this.refresh.request(true);
    }
  }

  private show({ uri, expression }: Show): void {
    this.open(vscode.Uri.parse(uri));
    if (this.scenario) {
      this.scenario.expressions = [expression, ...this.scenario.expressions.filter((other) => other !== expression)];
      this.refresh.request(true);
    }
  }

  private async receive(message: FromPage): Promise<void> {
    const scenario = this.scenario;
    if (!scenario) {
      return;
    }
    const { uri } = scenario;
    switch (message.type) {
      case 'ready':
        break;
      case 'evaluate':
        await this.server.run('syslens.evaluateFile', { uri });
        break;
      case 'override':
        override(scenario, message.name, message.value);
        break;
      case 'write':
        await this.server.run('syslens.setParameter', { uri, name: message.name, value: message.value });
        override(scenario, message.name, null);
        break;
      case 'dismiss':
        scenario.expressions = scenario.expressions.filter((other) => other !== message.expression);
        break;
      case 'entries':
        this.post({ ...message, grid: await this.server.run('syslens.entries', { ...scenario, ...message.block }) });
        return;
      case 'copy':
        return copyResult((format) => this.server.run('syslens.copyItem', { ...scenario, key: message.key, format }));
      case 'reveal':
        return reveal(uri, message.line);
    }
    this.refresh.request(true);
  }

  private async fetch(signal: AbortSignal): Promise<void> {
    if (!this.scenario || !this.panel?.visible) {
      return;
    }
    const scenario = structuredClone(this.scenario);
    const cancellation = new vscode.CancellationTokenSource();
    signal.addEventListener('abort', () => {
      cancellation.cancel();
    });
    this.post({ type: 'busy' });
    try {
      const results = await this.server.run('syslens.results', scenario, cancellation.token);
      this.post({ type: 'results', uri: scenario.uri, results, overrides: scenario.overrides });
    } catch (error) {
      if (!signal.aborted) {
        this.post({
          type: 'failure',
          message: isCancellation(error) ? 'The evaluation was cancelled.' : messageOf(error),
        });
      }
    } finally {
      cancellation.dispose();
    }
  }

  private post(message: ToPage): void {
    void this.panel?.webview.postMessage(message);
  }
}

function override(scenario: Scenario, name: string, value: string | null): void {
  const others = Object.entries(scenario.overrides).filter(([other]) => other !== name);
  scenario.overrides = Object.fromEntries(value === null ? others : [...others, [name, value]]);
}

async function reveal(uri: string, line: number): Promise<void> {
  const visible = vscode.window.visibleTextEditors.find((editor) => editor.document.uri.toString() === uri);
  await vscode.window.showTextDocument(vscode.Uri.parse(uri), {
    viewColumn: visible?.viewColumn ?? vscode.ViewColumn.One,
    selection: new vscode.Range(line, 0, line, 0),
  });
}
