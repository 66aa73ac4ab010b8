import * as vscode from 'vscode';
import { copyResult } from './copy';
import { reportingFailure, withoutLinks } from './failures';
import { newModel } from './newModel';
import type { ResultsPanel } from './panel/resultsPanel';
import type { Range } from './protocol';
import type { Server } from './server';

/**
 * Registers the palette commands, which only gather an argument and present the server's answer. Their ids differ from
 * those of the server's commands, which the client library registers itself.
 */
export function registerCommands(server: Server, panel: ResultsPanel, examples: vscode.Uri): vscode.Disposable {
  const output = vscode.window.createOutputChannel('Syslens Results');
  const present = ({ summary, text }: { summary: string; text: string }) => {
    output.replace(`${text}\n\n# ${summary}`);
    output.show(true);
  };
  const model = () => panel.focusedModel() ?? activeEditor().document.uri;
  const commands: Record<string, () => unknown> = {
    evaluateFile: async () => {
      present(await server.run('syslens.evaluateFile', { uri: model().toString() }));
    },
    evaluateSelection: async () => {
      present(await server.run('syslens.evaluateSelection', selection()));
    },
    openPanel: () => {
      panel.open(model());
    },
    compareMethods: () => {
      const { uri, range } = selection();
      return server.run('syslens.compare', { uri, position: range.start });
    },
    copyResult: () => {
      const selected = selection();
      return copyResult((format) => server.run('syslens.copy', { ...selected, format }));
    },
    exportReport: () => exportReport(server, model()),
    newModel: () => newModel(examples),
    cancel: () => server.run('syslens.cancel', { uri: model().toString() }),
    restartServer: () => server.restart(),
  };
  return vscode.Disposable.from(
    output,
    ...Object.entries(commands).map(([name, action]) =>
      vscode.commands.registerCommand(`syslens.ui.${name}`, () => reportingFailure(action)),
    ),
  );
}

/** The .sys editor in front, or else one that is visible, as when the walkthrough or an output has the focus. */
function activeEditor(): vscode.TextEditor {
  const editor = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors].find(
    (candidate) => candidate?.document.languageId === 'sys',
  );
  if (!editor) {
    throw new Error('Open a .sys file first.');
  }
  return editor;
}

function selection(): { uri: string; range: Range } {
  const editor = activeEditor();
  const plain = ({ line, character }: vscode.Position) => ({ line, character });
  return {
    uri: editor.document.uri.toString(),
    range: { start: plain(editor.selection.start), end: plain(editor.selection.end) },
  };
}

async function exportReport(server: Server, model: vscode.Uri): Promise<void> {
  const beside = model.with({ path: `${model.path.replace(/\.sys$/, '')}.html` });
  const target = await vscode.window.showSaveDialog({
    defaultUri: model.scheme === 'untitled' ? undefined : beside,
    filters: { HTML: ['html'] },
    saveLabel: 'Export',
  });
  if (target) {
    const page = await server.run('syslens.report', { uri: model.toString() });
    await vscode.workspace.fs.writeFile(target, Buffer.from(page, 'utf8'));
    const message = withoutLinks(`The report is in ${vscode.workspace.asRelativePath(target)}.`);
    if (await vscode.window.showInformationMessage(message, 'Open')) {
      await vscode.env.openExternal(target);
    }
  }
}
