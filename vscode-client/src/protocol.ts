/** What the server adds to the Language Server Protocol. docs/editors.md describes each part. */

export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export const COPY_FORMATS = { latex: 'LaTeX', matlab: 'MATLAB', numpy: 'NumPy', sys: '.sys' } as const;
export type CopyFormat = keyof typeof COPY_FORMATS;

/** A file as the panel shows it: with other values for its parameters, and with expressions that are not in it. */
export interface Scenario {
  uri: string;
  overrides: Record<string, string>;
  expressions: string[];
}

/** Each server command, with its one argument and its answer. */
export interface Commands {
  'syslens.evaluateFile': (argument: { uri: string }) => { summary: string; text: string };
  'syslens.evaluateSelection': (argument: { uri: string; range: Range }) => { summary: string; text: string };
  'syslens.cancel': (argument: { uri: string }) => null;
  'syslens.compare': (argument: { uri: string; position: Position }) => unknown;
  'syslens.copy': (argument: { uri: string; range: Range; format: CopyFormat }) => string;
  'syslens.copyItem': (argument: Scenario & { key: string; format: CopyFormat }) => string;
  'syslens.report': (argument: { uri: string }) => string;
  'syslens.results': (argument: Scenario) => Results;
  'syslens.entries': (argument: Scenario & Block) => Grid;
  'syslens.setParameter': (argument: { uri: string; name: string; value: string }) => null;
}

/** The notification `syslens/status`, sent whenever a file's results change. */
export interface Status {
  uri: string;
  state: 'evaluating' | 'current' | 'outdated' | 'unevaluated';
  results: number;
  errors: number;
}

/** The notification `syslens/show`: the user asked to see this expression. */
export interface Show {
  uri: string;
  expression: string;
}

export interface Results {
  state: Status['state'];
  parameters: Parameter[];
  items: Item[];
}

export interface Parameter {
  name: string;
  /** The value in the file. */
  nominal: number;
  low?: number;
  high?: number;
}

/** The outcome of a statement, or of an expression of the scenario. */
export interface Item {
  /** Identifies the item from one evaluation to the next. */
  key: string;
  title: string;
  /** Where the statement is; absent for an expression of the scenario. */
  line?: number;
  view?: View;
  trust?: 'exact' | 'certified' | 'estimated';
  /** The bound, the method and the nominal values used. */
  caption?: string;
  /** The value of a formula where the sliders stand. */
  nominal?: { caption: string; view: View };
  details: { name: string; text: string }[];
  problems: { severity: 'error' | 'warning' | 'info'; message: string }[];
}

export type View =
  | { kind: 'math'; latex: string }
  | { kind: 'text'; text: string }
  | { kind: 'table'; header: string[]; rows: string[][] }
  | { kind: 'fields'; fields: Field[] }
  | { kind: 'charts'; charts: Chart[] }
  | Grid;

export interface Field {
  name: string;
  note: string;
  view: View;
}

/** Names the page of a large matrix that starts at a row and a column, counted from 0. */
export interface Block {
  key: string;
  /** The fields that lead from the item's value to the matrix. */
  path: string[];
  row: number;
  column: number;
}

/** One page of a matrix that is too large to typeset. */
export interface Grid {
  kind: 'grid';
  rows: number;
  columns: number;
  row: number;
  column: number;
  pageRows: number;
  pageColumns: number;
  entries: string[][];
}

export interface Axis {
  label: string;
  logarithmic: boolean;
}

export interface Chart {
  x: Axis;
  y: Axis;
  /** Whether a unit is as long on one axis as on the other, as in the complex plane. */
  equalScales: boolean;
  curves: Curve[];
}

export interface Curve {
  label: string;
  style: 'line' | 'stairs' | 'crosses' | 'circles' | 'guide';
  /** A null marks a gap, since JSON has no infinity. */
  x: (number | null)[];
  y: (number | null)[];
}
