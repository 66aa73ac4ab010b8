/** The script of the results panel. */
import type { ToPage } from '../panel/messages';
import type { Results } from '../protocol';
import { Card } from './card';
import { arrange, button, html } from './dom';
import { send } from './host';
import { Slider } from './slider';

const NOTICES: Record<Results['state'], string> = {
  current: '',
  evaluating: 'Evaluating…',
  outdated: 'These results are older than the text.',
  unevaluated: 'This file has not been evaluated.',
};

const notice = html('p', { class: 'notice', role: 'status' });
const controls = html('div', { class: 'sliders' });
const list = html('main');
document.body.append(html('header', {}, notice, controls), list);

let shownUri = '';
let sliders = new Map<string, Slider>();
let cards = new Map<string, Card>();

function showNotice({ state, items }: Results): void {
  notice.replaceChildren(state === 'current' && items.length === 0 ? 'This file has no results.' : NOTICES[state]);
  if (state === 'outdated' || state === 'unevaluated') {
    notice.append(
      button('Evaluate', 'Evaluate the file', () => {
        send({ type: 'evaluate' });
      }),
    );
  }
}

function showResults(uri: string, results: Results, overrides: Record<string, string>): void {
  if (uri !== shownUri) {
    shownUri = uri;
    sliders.clear();
    cards.clear();
  }
  showNotice(results);
  const moved = new Map(Object.entries(overrides));
  sliders = new Map(
    results.parameters.map((parameter) => {
      const known = sliders.get(parameter.name);
      return [parameter.name, known?.isFor(parameter) ? known : new Slider(parameter, moved.get(parameter.name))];
    }),
  );
  arrange(
    controls,
    [...sliders.values()].map((slider) => slider.element),
  );

  const added = results.items.some((item) => item.line === undefined && !cards.has(item.key));
  cards = new Map(results.items.map((item) => [item.key, (cards.get(item.key) ?? new Card()).update(item)]));
  arrange(
    list,
    [...cards.values()].map((card) => card.element),
  );
  if (added) {
    window.scrollTo(0, 0);
  }
}

window.addEventListener('message', ({ data }: MessageEvent<ToPage>) => {
  switch (data.type) {
    case 'busy':
      list.classList.add('busy');
      break;
    case 'results':
      list.classList.remove('busy');
      showResults(data.uri, data.results, data.overrides);
      break;
    case 'entries':
      cards.get(data.block.key)?.showPage(data.block.path, data.grid);
      break;
    case 'failure':
      notice.replaceChildren(data.message);
      break;
  }
});
send({ type: 'ready' });
