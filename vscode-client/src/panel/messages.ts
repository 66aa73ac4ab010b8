import type { Block, Grid, Results } from '../protocol';

/** From the extension to the page. */
export type ToPage =
  | { type: 'results'; uri: string; results: Results; overrides: Record<string, string> }
  | { type: 'entries'; block: Block; grid: Grid }
  | { type: 'busy' }
  | { type: 'failure'; message: string };

/** From the page to the extension. */
export type FromPage =
  | { type: 'ready' }
  | { type: 'evaluate' }
  | { type: 'override'; name: string; value: string | null }
  | { type: 'write'; name: string; value: string }
  | { type: 'entries'; block: Block }
  | { type: 'copy'; key: string }
  | { type: 'dismiss'; expression: string }
  | { type: 'reveal'; line: number };
