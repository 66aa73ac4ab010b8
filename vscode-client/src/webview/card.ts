import katex from 'katex';
import type { Field, Grid, Item, View } from '../protocol';
import { ChartView } from './chart';
import { button, html } from './dom';
import { GridView } from './grid';
import { send } from './host';

/** One result. Its charts and grids outlive updates, so that a zoom or a page survives a move of a slider. */
export class Card {
  readonly element = html('section', { class: 'card' });
  private readonly details = html('details');
  private readonly charts = new Map<string, ChartView>();
  private readonly grids = new Map<string, GridView>();
  private shown = '';

  update(item: Item): this {
    const content = JSON.stringify(item);
    if (content !== this.shown) {
      this.shown = content;
      this.element.dataset.key = item.key;
      this.element.replaceChildren(
        heading(item),
        ...(item.view ? [html('div', { class: 'value' }, this.draw(item.view, item.key, []))] : []),
        ...(item.nominal
          ? [
              html(
                'div',
                { class: 'value nominal' },
                html('span', { class: 'note' }, item.nominal.caption),
                this.draw(item.nominal.view, item.key, []),
              ),
            ]
          : []),
        ...item.problems.map(({ severity, message }) => html('p', { class: `problem ${severity}` }, message)),
      );
      if (item.details.length > 0) {
        const rows = item.details.map(({ name, text }) => html('tr', {}, html('th', {}, name), html('td', {}, text)));
        this.details.replaceChildren(html('summary', {}, 'Details'), html('table', { class: 'fields' }, ...rows));
        this.element.append(this.details);
      }
    }
    return this;
  }

  showPage(path: string[], grid: Grid): void {
    this.grids.get(path.join('.'))?.show(grid);
  }

  private draw(view: View, key: string, path: string[]): HTMLElement {
    const place = path.join('.');
    switch (view.kind) {
      case 'math':
        return typeset(view.latex);
      case 'text':
        return html('span', { class: 'text' }, view.text);
      case 'table':
        return table(view.header, view.rows);
      case 'grid':
        return remembered(this.grids, place, () => new GridView(key, path)).update(view);
      case 'charts':
        return html(
          'div',
          {},
          ...view.charts.map((chart, index) =>
            remembered(this.charts, `${place}/${index}`, () => new ChartView()).update(chart),
          ),
        );
      case 'fields':
        if (view.fields.every((field) => field.view.kind === 'math' && !field.note)) {
          // Such as the matrices of a system, which need not take a row each.
          const equation = ({ name, view: part }: Field) =>
            html('div', {}, html('span', { class: 'note' }, `${name} =`), this.draw(part, key, [...path, name]));
          return html('div', { class: 'equations' }, ...view.fields.map(equation));
        }
        return html(
          'table',
          { class: 'fields' },
          ...view.fields.map((field) =>
            html(
              'tr',
              {},
              html('th', {}, field.name),
              html('td', {}, this.draw(field.view, key, [...path, field.name])),
              ...(field.note ? [html('td', { class: 'note' }, field.note)] : []),
            ),
          ),
        );
    }
  }
}

function remembered<T>(known: Map<string, T>, key: string, create: () => T): T {
  const value = known.get(key) ?? create();
  known.set(key, value);
  return value;
}

function heading({ key, title, line, view, trust, caption }: Item): HTMLElement {
  const name =
    line === undefined
      ? title
      : button(title, `Go to line ${line + 1}`, () => {
          send({ type: 'reveal', line });
        });
  const actions = html('span', { class: 'actions' });
  if (view && view.kind !== 'charts') {
    actions.append(
      button('Copy', 'Copy as LaTeX, MATLAB, NumPy or .sys', () => {
        send({ type: 'copy', key });
      }),
    );
  }
  if (line === undefined) {
    actions.append(
      button('Close', 'Remove from the panel', () => {
        send({ type: 'dismiss', expression: title });
      }),
    );
  }
  return html(
    'div',
    { class: 'heading' },
    html('h2', {}, name),
    ...(trust ? [html('span', { class: `trust ${trust}` }, trust)] : []),
    html('span', { class: 'note caption' }, caption?.replaceAll(' = ', '\u00a0=\u00a0') ?? ''),
    actions,
  );
}

function typeset(latex: string): HTMLElement {
  const element = html('div', { class: 'math' });
  katex.render(`\\displaystyle ${latex}`, element, {
    throwOnError: false,
    strict: false,
    trust: false,
    maxExpand: 100_000,
  });
  return element;
}

function table(header: string[], rows: string[][]): HTMLElement {
  return html(
    'table',
    { class: 'rows' },
    html('tr', {}, ...header.map((name) => html('th', {}, name))),
    ...rows.map((cells) => html('tr', {}, ...cells.map((cell) => html('td', {}, cell)))),
  );
}
