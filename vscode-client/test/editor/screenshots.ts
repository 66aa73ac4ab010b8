/**
 * Photographs each kind of hover and of card in the panel, in both themes, and takes the pictures of docs/images.
 * With the argument `manual` it takes only those.
 */
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SCREENSHOTS, Workbench } from './workbench';

const GALLERY = 'gallery.sys';
const SHOWCASE = 'oscillator.sys';

/** Colours and images arrive a moment after a hover's text. */
const SETTLING_MS = 700;

async function gallery(code: Workbench, theme: string): Promise<void> {
  await code.page.setViewportSize({ width: 1400, height: 1000 });
  await code.open(GALLERY);
  await code.page.getByText(/Syslens: \d+ results/).waitFor();
  const defined = fs.readFileSync(path.join(code.folder, GALLERY), 'utf8').match(/^\w+ =/gm) ?? [];
  for (const place of ['k =', 'plant {', 'circuit {', ...defined, '@method', 'taylor(', 'stepinfo(', '< 50']) {
    await code.goTo(GALLERY, place);
    const hover = await code.hover(/^(?!Loading)./);
    await sleep(SETTLING_MS);
    await hover.screenshot({ path: path.join(SCREENSHOTS, theme, `hover-${place.replace(/\W/g, '')}.png`) });
  }
  await code.command('Syslens: Open Results Panel');
  await code.panel.locator('.card[data-key="wrong"]').waitFor();
  for (const [index, card] of (await code.panel.locator('.card').all()).entries()) {
    await card.screenshot({ path: path.join(SCREENSHOTS, theme, `card-${String(index).padStart(2, '0')}.png`) });
  }
}

async function manual(code: Workbench, theme: string): Promise<void> {
  const shoot = async (name: string) => {
    await sleep(SETTLING_MS);
    await code.page.locator('.part.editor').screenshot({ path: path.join(SCREENSHOTS, theme, `${name}.png`) });
  };
  await code.page.setViewportSize({ width: 940, height: 660 });
  await code.open(SHOWCASE);
  await code.editor.getByText('proven').waitFor();
  await code.goTo(SHOWCASE, 'y =');
  await code.hover(/certified/);
  await shoot('hover');

  await code.page.setViewportSize({ width: 1240, height: 930 });
  await code.page.keyboard.press('Escape');
  await code.command('Syslens: Open Results Panel');
  await code.panel.locator('[data-key="y"] .chart').hover();
  await shoot('panel');
  await code.command('View: Close All Editor Groups');
}

async function photograph(theme: string): Promise<void> {
  const code = await Workbench.launch([path.join(__dirname, 'models')], {
    'breadcrumbs.enabled': false,
    'editor.hover.above': false,
    'editor.renderLineHighlight': 'none',
    'security.workspace.trust.enabled': false,
    'window.autoDetectColorScheme': false,
    'workbench.colorTheme': theme === 'dark' ? 'Dark Modern' : 'Light Modern',
  });
  try {
    await code.command('View: Toggle Primary Side Bar Visibility');
    await manual(code, theme);
    if (!process.argv.includes('manual')) {
      await gallery(code, theme);
    }
  } finally {
    await code.close();
  }
}

void photograph('dark').then(() => photograph('light'));
