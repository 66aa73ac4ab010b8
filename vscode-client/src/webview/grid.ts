import type { Grid } from '../protocol';
import { button, html } from './dom';
import { send } from './host';

/** A large matrix, a page at a time. Pages come from the server on demand, so every entry can be reached. */
export class GridView {
  private readonly element = html('div', { class: 'grid' });
  private shown: Grid | undefined;

  constructor(
    private readonly key: string,
    private readonly path: string[],
  ) {}

  /** Takes the first page of a new value, and goes back to the page that was being read. */
  update(first: Grid): HTMLElement {
    const { row, column } = this.shown ?? first;
    this.show(first);
    if (row > 0 || column > 0) {
      this.request(row, column);
    }
    return this.element;
  }

  show(grid: Grid): void {
    this.shown = grid;
    const { row, column, entries } = grid;
    const numbers = (entries[0] ?? []).map((_, j) => html('th', {}, String(column + j + 1)));
    const rows = entries.map((cells, i) =>
      html('tr', {}, html('th', {}, String(row + i + 1)), ...cells.map((cell) => html('td', {}, cell))),
    );
    this.element.replaceChildren(
      html(
        'div',
        { class: 'pagers note' },
        pager('Rows', row, grid.pageRows, grid.rows, (start) => {
          this.request(start, column);
        }),
        pager('Columns', column, grid.pageColumns, grid.columns, (start) => {
          this.request(row, start);
        }),
      ),
      html('div', { class: 'scroll' }, html('table', {}, html('tr', {}, html('th'), ...numbers), ...rows)),
    );
  }

  private request(row: number, column: number): void {
    send({ type: 'entries', block: { key: this.key, path: this.path, row, column } });
  }
}

function pager(what: string, start: number, size: number, total: number, go: (start: number) => void): HTMLElement {
  if (total <= size) {
    return html('span', {}, `${what}: ${total}`);
  }
  const first = html('input', { type: 'number', min: 1, max: total, value: start + 1, 'aria-label': `${what} from` });
  first.addEventListener('change', () => {
    if (first.value !== '' && first.reportValidity()) {
      go(first.valueAsNumber - 1);
    }
  });
  const back = button('‹', `Previous ${what.toLowerCase()}`, () => {
    go(Math.max(0, start - size));
  });
  const forward = button('›', `Next ${what.toLowerCase()}`, () => {
    go(start + size);
  });
  back.disabled = start === 0;
  forward.disabled = start + size >= total;
  return html('span', {}, `${what} `, first, ` to ${Math.min(total, start + size)} of ${total} `, back, forward);
}
