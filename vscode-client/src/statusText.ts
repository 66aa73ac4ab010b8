import type { Status } from './protocol';
import type { ServerState } from './server';

export interface StatusText {
  text: string;
  tooltip: string;
  /** What a click does. */
  command?: string;
}

/** What the status bar says about the server and the file in front. */
export function statusText(server: ServerState, file: Status | undefined): StatusText {
  if (server === 'stopped') {
    return { text: '$(error) Syslens: stopped', tooltip: 'Restart the server', command: 'syslens.ui.restartServer' };
  }
  if (server === 'starting' || !file) {
    return { text: '$(loading~spin) Syslens', tooltip: 'Starting' };
  }
  switch (file.state) {
    case 'evaluating':
      return { text: '$(loading~spin) Syslens: evaluating', tooltip: 'Cancel', command: 'syslens.ui.cancel' };
    case 'unevaluated':
      return {
        text: '$(play) Syslens: not evaluated',
        tooltip: 'Evaluate the file',
        command: 'syslens.ui.evaluateFile',
      };
    case 'outdated':
      return { text: '$(history) Syslens: outdated', tooltip: 'Evaluate the file', command: 'syslens.ui.evaluateFile' };
    case 'current':
      return {
        text:
          file.errors > 0
            ? `$(warning) Syslens: ${count(file.results, 'result')}, ${count(file.errors, 'error')}`
            : `$(check) Syslens: ${count(file.results, 'result')}`,
        tooltip: 'Open the results panel',
        command: 'syslens.ui.openPanel',
      };
  }
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
