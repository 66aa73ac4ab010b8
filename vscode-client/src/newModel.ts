import * as vscode from 'vscode';
import { readExamples } from './examples';

/** Offers the bundled examples, and opens the chosen one as a new, unsaved file. */
export async function newModel(folder: vscode.Uri): Promise<void> {
  const examples = await readExamples(folder.fsPath);
  const choice = await vscode.window.showQuickPick(
    examples.map(({ name, summary, text }) => ({ label: name, detail: summary, text })),
    { placeHolder: 'Start from an example', matchOnDetail: true },
  );
  if (choice) {
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({ language: 'sys', content: choice.text }),
    );
  }
}
