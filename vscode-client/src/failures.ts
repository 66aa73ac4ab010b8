import * as vscode from 'vscode';
import { LSPErrorCodes, ResponseError } from 'vscode-languageclient/node';

export function isCancellation(error: unknown): boolean {
  return (
    error instanceof vscode.CancellationError ||
    (error instanceof ResponseError && error.code === LSPErrorCodes.RequestCancelled)
  );
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Text for a notification, where VS Code would turn `[label](target)` from a file into a link. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', '] (');
}

/** Runs something that the user asked for, and tells them if it fails. */
export async function reportingFailure(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (!isCancellation(error)) {
      void vscode.window.showErrorMessage(withoutLinks(messageOf(error)));
    }
  }
}
