import type { FromPage } from '../panel/messages';

const host = acquireVsCodeApi();

export function send(message: FromPage): void {
  host.postMessage(message);
}
