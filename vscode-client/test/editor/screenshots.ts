/** Photographs each kind of hover and the panel, in both themes, for a person to look at and for the manual. */
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SCREENSHOTS, Workbench } from './workbench';

const GALLERY = 'gallery.sys';
const EXAMPLE = 'first-look.sys';

/** Colours and images arrive a moment after a hover's text. */
const SETTLING_MS = 700;

async function hovers(code: Workbench, theme: string): Promise<void> {
  await code.open(GALLERY);
  await code.page.getByText(/Syslens: \d+ results/).waitFor();
  const defined = fs.readFileSync(path.join(code.folder, GALLERY), 'utf8').match(/^\w+ =/gm) ?? [];
  for (const place of ['k =', 'plant {', 'circuit {', ...defined, '@method', 'taylor(', 'stepinfo(', '< 50']) {
    await code.goTo(GALLERY, place);
    const hover = await code.hover(/^(?!Loading)./);
    await sleep(SETTLING_MS);
    await hover.screenshot({ path: path.join(SCREENSHOTS, theme, `hover-${place.replace(/\W/g, '')}.png`) });
  }
}

async function manual(code: Workbench, theme: string): Promise<void> {
  const shoot = async (name: string) => {
    await sleep(SETTLING_MS);
    await code.page.locator('.part.editor').screenshot({ path: path.join(SCREENSHOTS, theme, `${name}.png`) });
  };
  await code.page.setViewportSize({ width: 1000, height: 560 });
  await code.open(EXAMPLE);
  await code.goTo(EXAMPLE, 'response =');
  await code.hover(/estimated/);
  await shoot('hover');

  await code.page.setViewportSize({ width: 1300, height: 760 });
  await code.open(GALLERY);
  await code.command('Syslens: Open Results Panel');
  await code.goTo(GALLERY, 'param');
  await code.editor.locator('.codelens-decoration a', { hasText: 'Step' }).first().click();
  await code.panel.locator('[data-key="+step(plant)"] .chart').hover();
  await shoot('panel');
  const cards = await code.panel.locator('.card').all();
  await code.page.setViewportSize({ width: 1300, height: 1000 });
  for (const [index, card] of cards.entries()) {
    await card.screenshot({ path: path.join(SCREENSHOTS, theme, `card-${String(index).padStart(2, '0')}.png`) });
  }
}

async function photograph(theme: string): Promise<void> {
  const sources = [path.join(__dirname, '../../../examples'), path.join(__dirname, 'models')];
  const code = await Workbench.launch(sources, {
    'breadcrumbs.enabled': false,
    'security.workspace.trust.enabled': false,
    'window.autoDetectColorScheme': false,
    'workbench.colorTheme': theme === 'dark' ? 'Dark Modern' : 'Light Modern',
  });
  try {
    await code.command('View: Toggle Primary Side Bar Visibility');
    await hovers(code, theme);
    await manual(code, theme);
  } finally {
    await code.close();
  }
}

void photograph('dark').then(() => photograph('light'));
