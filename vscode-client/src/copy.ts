import * as vscode from 'vscode';
import { COPY_FORMATS, type CopyFormat } from './protocol';

/** Asks for a format, and puts a result on the clipboard in it. */
export async function copyResult(write: (format: CopyFormat) => Promise<string>): Promise<void> {
  const choices = Object.entries(COPY_FORMATS).map(([format, label]) => ({ label, format: format as CopyFormat }));
  const choice = await vscode.window.showQuickPick(choices, { placeHolder: 'Copy the result as' });
  if (choice) {
    await vscode.env.clipboard.writeText(await write(choice.format));
    vscode.window.setStatusBarMessage(`Copied as ${choice.label}`, 3000);
  }
}
